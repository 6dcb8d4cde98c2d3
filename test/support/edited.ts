// A file for the language service. Each use of a member is followed by the comment that an editor must show for it.
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { role } from '@alces/roles';
import { Int, Str } from '@alces/types';

class Server extends Base.has({
  /** Where it listens. */
  port: { isa: Int },
  /** Whom it answers. */
  host: { is: 'rw', isa: Str },
}) {}

class Site extends Server.has({
  '+port': { required: true },
  '+host': { is: 'ro' },
  /** What it is called. */
  title: { isa: Str, lazy: true, default: (self) => `${self.port}` },
}) {}

const Ranked = role({
  has: {
    /** How high it stands. */
    rank: { isa: Int },
    other: {},
  },
  methods: {
    /** Moves it up. */
    promote() {},
  },
});
const Starred = role({
  with: [Ranked],
  has: {
    /** How well it is liked. */
    stars: { isa: Int },
  },
});

const server = new Server();
server.port; // Where it listens.
server.host; // Whom it answers.

const site = new Site({ port: 80 });
site.port; // Where it listens.
site.host; // Whom it answers.
site.title; // What it is called.

const starred = new (Site.with(getopt(), Starred).has({ more: {} }))({ port: 80 });
starred.port; // Where it listens.
starred.title; // What it is called.
starred.rank; // How high it stands.
starred.stars; // How well it is liked.
starred.promote; // Moves it up.

new (Base.with(Ranked))().rank; // How high it stands.
new (Server.with(Ranked.excluding('other')))().rank; // How high it stands.
new (Server.with(Ranked.aliasing({ other: 'another' })))().rank; // How high it stands.

Base.has({
  a: {
    /* first */
  },
});
Base.has({ a: { isa: Int, /* next */ lazy: false } });
Base.has({
  a: {
    isa: Int,
    cli: {
      /* nested */
    },
  },
});

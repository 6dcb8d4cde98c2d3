// Jest runs a test in a realm of its own, while Node's functions give values of the main one.
import { Base } from '@alces/kernel';
import { ArrayOf, DateTime, Int, RecordOf, Shape, Str, Url } from '@alces/types';

class User extends Base.has({
  name: { isa: Str },
  tags: { isa: ArrayOf(Str) },
  scores: { isa: RecordOf(Int) },
  address: { isa: Shape({ city: Str }) },
  joined: { isa: DateTime },
  site: { isa: Url },
}) {}

const data = { name: 'Ann', tags: ['a'], scores: { go: 3 }, address: { city: 'Oslo' } };

test('a response is accepted', async () => {
  expect(new User(await new Response(JSON.stringify(data)).json()).getAttributes()).toEqual(data);
});

test("Node's dates and URLs are accepted", () => {
  const user = new User({ ...structuredClone({ joined: new Date(5) }), site: new URL('https://example.com/') });
  expect([user.joined.getTime(), user.site.href]).toEqual([5, 'https://example.com/']);
});

test('and are still checked', async () => {
  const wrong = await new Response('{ "address": { "city": 1 } }').json();
  expect(() => new User(wrong)).toThrow(/address\.city/);
});

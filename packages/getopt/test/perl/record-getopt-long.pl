#!/usr/bin/perl
# Generates command lines, feeds them to the real Getopt::Long and writes what
# it did, one JSON case a line. The same seed always gives the same cases.
#
#   record-getopt-long.pl SEED COUNT > cases.jsonl
#
# A tally of the candidates that were dropped, and why, goes to stderr.
# README.md describes the format.

use v5.36;
use utf8;
use Getopt::Long ();
use JSON         ();
use List::Util   qw(any first min pairkeys pairs sum);

# ---------------------------------------------------------------- randomness

my $state;

sub next_u32 () {    # xorshift32
    $state ^= ($state << 13) & 0xFFFFFFFF;
    $state ^= $state >> 17;
    $state ^= ($state << 5) & 0xFFFFFFFF;
    return $state;
}

sub seed_random ($seed) {
    $state = (($seed & 0xFFFFFFFF) * 2654435761 + 1) & 0xFFFFFFFF || 1;
    next_u32() for 1 .. 16;
}

sub below ($n)            { (next_u32() * $n) >> 32 }
sub between ($low, $high) { $low + below($high - $low + 1) }
sub chance ($percent)     { below(100) < $percent }
sub pick (@items)         { $items[ below(scalar @items) ] }

sub weighted (@table) {    # weight => item, weight => item, ...
    my $roll = below(sum(pairkeys @table));
    for my $row (pairs @table) {
        return $row->[1] if ($roll -= $row->[0]) < 0;
    }
}

# ------------------------------------------------------------- configuration

my @SWITCHES = qw(
    auto_abbrev getopt_compat gnu_compat gnu_getopt require_order permute
    bundling bundling_override bundling_values ignore_case ignore_case_always
    pass_through
);

sub random_config () {
    my @words = map { (chance(40) ? 'no_' : '') . pick(@SWITCHES) } 1 .. between(1, 4);
    splice @words, chance(70) ? 0 : below(@words + 1), 0, pick(qw(default posix_default no_posix_default))
        if chance(22);
    return \@words;
}

sub make_config () {
    my $words = weighted(
        38 => '',
        4  => 'default',
        24 => 'gnu_getopt',
        6  => 'gnu_getopt no_ignore_case',
        2  => 'gnu_getopt require_order',
        2  => 'gnu_getopt pass_through',
        2  => 'gnu_getopt no_auto_abbrev',
        20 => 'bundling no_ignore_case',
        10 => 'bundling',
        3  => 'bundling ignore_case_always',
        3  => 'bundling no_ignore_case pass_through',
        11 => 'pass_through',
        4  => 'pass_through require_order',
        2  => 'pass_through no_auto_abbrev',
        10 => 'require_order',
        10 => 'posix_default',
        3  => 'posix_default bundling no_ignore_case',
        7  => 'bundling_override',
        4  => 'bundling_values',
        3  => 'bundling_values no_ignore_case',
        5  => 'gnu_compat',
        4  => 'no_ignore_case',
        3  => 'no_auto_abbrev',
        2  => 'no_getopt_compat',
        48 => undef,
    );
    return defined $words ? [ split ' ', $words ] : random_config();
}

# What a list of config words adds up to. It steers the generator and the
# exclusion rules; recorded results never come from it. With $as_documented,
# gnu_compat leaves the bundling style alone, as the manual implies.
sub settings_for ($config, $as_documented = 0) {
    my %s;
    for my $word ('default', @$config) {
        my $name = $word =~ s/^no_//r;
        my $on   = $name eq $word ? 1 : 0;
        if ($name =~ /default$/) {
            my $relaxed = $word ne 'posix_default';
            %s = (auto_abbrev => $relaxed, getopt_compat => $relaxed, fold => 'long', style => '');
        }
        elsif ($name eq 'gnu_getopt') {
            @s{qw(gnu_compat style getopt_compat)} = (1, 'bundling', 0) if $on;
        }
        elsif ($name =~ /^bundling/) {
            my $same_family = ($name eq 'bundling_values') == ($s{style} eq 'bundling_values');
            $s{style} = $on ? $name : $same_family ? '' : $s{style};
        }
        elsif ($name =~ /^ignore_case/) {
            $s{fold} = !$on ? '' : $name eq 'ignore_case' ? 'long' : 'all';
        }
        else {
            $s{$name} = $on;
            $s{style} = 'bundling_values' if $name eq 'gnu_compat' && !$as_documented;
        }
    }
    $s{bundles} = $s{style} eq 'bundling' || $s{style} eq 'bundling_override';
    return \%s;
}

# --------------------------------------------------------------------- specs

# "long names/letters". Many share a prefix, so that abbreviations collide.
my %NAMES = (
    flag => [qw(
        verbose/v version/V verify/y quiet|silent/q force/f follow/F dry-run|dryrun/n
        debug/d delete/D help/h? all/a all-files/A recursive|recurse/rR color|colour/c
        cache/C notify/N no-wait/W keep_going/k extract/x list/l interactive/i Werror/E ipv4/4
    )],
    text => [qw(
        name/n output|out/o output-dir/O outFile/F config|conf/c file|filename/f format/F
        include|inc/I input/i log-file/l log_level/L define/D host/H user|login/u tag/t
        exclude/e mode/m label/b color-scheme/S
    )],
    number => [qw(
        count/c number|num/n port/p level/l length|len/L limit/m width/w height/h jobs/j
        max-depth/d max_size/M size/s timeout/t ratio/r scale/S retries/R verbosity/v offset/o
    )],
);

sub make_suffix ($family, $s) {
    return weighted(5 => '', 4 => '!', 2 => '+') if $family eq 'flag';
    my $repeat = pick('{2}', '{2}', '{1,}', '{1,}', '{1,3}', '{1,3}', '{3}', '{2,4}');
    my $lists  = $s->{bundles} ? 0 : 8;    # repeats are illegal with bundles
    return weighted(14 => '=s', 7 => ':s', 5 => '=s@', 1 => ':s@', 5 => '=s%', 2 => ':s%', $lists => "=s\@$repeat")
        if $family eq 'text';
    my $type = pick(qw(i i i f f o));
    return weighted(
        11 => '=i', 5 => '=o', 7 => '=f', 4 => ':i', 3 => ':f', 1 => ':o', 4 => ':+',
        4 => pick(':5', ':5', ':10', ':-1'), 4 => "=$type\@", 1 => pick(':i@', ':5@'),
        3 => "=$type%", 2 => pick(':i%', ':f%', ':5%'), $lists => "=$type\@$repeat",
    );
}

sub make_spec ($s, $neighbour) {
    my $family = weighted(9 => 'flag', 6 => 'text', 7 => 'number');
    my @pool   = @{ $NAMES{$family} };
    my @alike  = grep { defined $neighbour && substr($_, 0, 2) eq substr($neighbour, 0, 2) } @pool;
    my ($words, $letters) = split m{/}, pick(@alike ? @alike : @pool);
    my @long  = split /\|/, $words;
    my @short = split //,   $letters;
    splice @long, 1 if chance(35);
    my $names = weighted(
        ($s->{style} ? 2 : 7) => [@long],
        10                    => [ @long,  @short ],
        2                     => [ @short, @long ],
        2                     => [ $short[0] ],
    );
    return join('|', @$names) . make_suffix($family, $s);
}

sub parse_spec ($spec) {
    my ($names, $mark, $type, $dest, $repeat) = $spec =~ /^([^=:!+]+)([=:!+]?)([sifo+]|-?\d+|)([@%]?)(.*)$/;
    my @names = split /\|/, $names;
    my ($min, $comma, $max) = $repeat =~ /\{(\d+)(,?)(\d*)\}/ ? ($1, $2, $3) : (1, '', '');
    my $has_fallback = $type =~ /[\d+]/;
    return {
        key          => $names[0],
        names        => \@names,
        type         => $has_fallback ? 'i' : $type || ($mark eq '+' ? 'count' : 'flag'),
        takes_value  => $type ne '',
        negatable    => $mark eq '!',
        optional     => $mark eq ':',
        has_fallback => $has_fallback,
        dest         => $dest,
        min          => $min,
        max          => $max || ($comma ? $min + 3 : $min),    # as many as we care to generate
    };
}

# Every spelling that selects the option, case-folded as the settings ask.
sub spellings ($option, $s) {
    my @names = map {
        $s->{fold} eq 'all' || $s->{fold} && (length > 1 || !$s->{bundles}) ? lc : $_
    } @{ $option->{names} };
    return @names, $option->{negatable} ? map { ("no$_", "no-$_") } @names : ();
}

sub make_specs ($s) {
    my $wanted = weighted(1 => 1, 3 => 2, 5 => 3, 5 => 4, 4 => 5, 2 => 6, 1 => 8);
    my (@specs, %taken);
    while (@specs < $wanted) {
        my $spec  = make_spec($s, @specs && chance(45) ? pick(@specs) : undef);
        my @names = spellings(parse_spec($spec), $s);
        my %own;
        next if any { $taken{$_} || $own{$_}++ } @names;
        $taken{$_} = 1 for @names;
        push @specs, $spec;
    }
    return \@specs;
}

# ------------------------------------------------------------- command lines

my %GOOD = (
    s => [ qw(foo bar out.txt src/main.c /srv/x 42 0 007 a=b Hello true - café 日本語 naïve🙂), 'a,b', 'two words', '' ],
    i => [qw(0 1 2 3 5 10 24 80 8080 -1 -15 +7 007 1_000 4294967296)],
    o => [qw(0 7 42 -12 +3 0x1F 0XfF 0xdead_beef 0755 017 0b101 0B11 1_000)],
    f => [qw(0 1 2.5 3.14 0.25 -0.5 -2 +1.5 .5 -.75 10.0 1e3 2.5E-3 6.5e+4 1_000.5)],
);
my %BAD = (
    i => [ qw(abc 1.5 12px 0x1F 1e3 ten - ５), '', ' 5', '1,000' ],
    o => [ qw(abc 08 0x 0xZZ 0b2 0o17 1.5), '' ],
    f => [ qw(abc 1.2.3 1e e5 . NaN Infinity 50% 1.5s), '' ],
);
my @DASHED      = qw(-x --all -5 -- --name=x +plus);
my @KEYS        = qw(os arch CC a b debug x.y clé constructor);
my @POSITIONALS = (qw(file.txt a b src/ build README 12 3.5 k=v - - über 文件), 'my file', '');
my @STRANGERS   = qw(--bogus --bogus=1 --Unknown --zap --no-such --constructor --toString -z -Z -zz -9 -1.5 +zap ---zap +);

sub good_value ($option) {
    my $value = $option->{type} eq 's' && chance(8) ? pick(@DASHED) : pick(@{ $GOOD{ $option->{type} } });
    return $value if $option->{dest} ne '%';
    return pick(@KEYS) if $option->{optional} && chance(40);
    return pick(@KEYS) . "=$value";
}

sub recase ($name) { pick(uc $name, ucfirst $name, $name =~ tr/a-zA-Z/A-Za-z/r) }

# One way of typing the option: usually one that the settings allow.
sub option_word ($option, $s) {
    my $name = pick(@{ $option->{names} });
    if (length $name == 1) {
        return '--' . pick('no', 'no-') . $name if $option->{negatable} && chance(8);
        $name = recase($name) if chance($s->{fold} eq 'all' ? 30 : $s->{fold} && !$s->{style} ? 10 : 2);
        return weighted(92 => '-', 6 => '--', ($s->{getopt_compat} ? 3 : 0) => '+') . $name;
    }
    $name = pick('no', 'no-') . $name if $option->{negatable} && chance(55);
    $name = substr $name, 0, between(min(3, length($name) - 1), length($name) - 1)
        if chance($s->{auto_abbrev} ? 22 : 3);
    $name = recase($name) if chance($s->{fold} ? 10 : 3);
    my $single = $s->{style} eq 'bundling_override' ? 35 : $s->{style} ? 2 : 16;
    return weighted(80 => '--', $single => '-', ($s->{getopt_compat} ? 5 : 1) => '+') . $name;
}

sub with_values ($word, $s, $first, @more) {
    if ($s->{style} && $word =~ /^-.$/) {
        return weighted(48 => ["$word$first"], 48 => [ $word, $first ], 4 => ["$word=$first"])->@*, @more;
    }
    my $joins = $word =~ /^--/ || $s->{getopt_compat};
    return chance($joins ? 42 : 8) ? "$word=$first" : ($word, $first), @more;
}

sub use_option ($option, $s) {
    my $word = option_word($option, $s);
    return $word    if !$option->{takes_value} || $option->{optional} && $option->{dest} ne '%' && chance(45);
    return "$word=" if $s->{gnu_compat} && $word =~ /^--/ && chance(9);
    return with_values($word, $s, map { good_value($option) } 1 .. between($option->{min}, $option->{max}));
}

sub letters_of ($option) { grep { length == 1 } @{ $option->{names} } }

# -vx, -vvv, -h24w80, -xf file: numbers may sit inside, anything else ends it.
sub use_bundle ($options, $s) {
    my @lettered = grep { letters_of($_) } @$options or return use_option(pick(@$options), $s);
    my $word     = '-';
    for (1 .. between(2, 4)) {
        my $option = pick(@lettered);
        $word .= pick(letters_of($option));
        $word .= pick(qw(z Z)) if chance(4);
        next if !$option->{takes_value} || $option->{optional} && $option->{dest} ne '%' && chance(35);
        my $value = good_value($option);
        return $word, $value if chance(30) || $value eq '';
        $word .= $value;
        last if $option->{type} eq 's';
    }
    return $word;
}

# Each returns the words of one slip, or nothing if the specs leave no room for it.
my @MISTAKES = (
    4 => sub ($options, $s) { pick(@STRANGERS) },
    2 => sub ($options, $s) {    # a typo, or a negation that was never declared
        my $name = pick(@{ pick(@$options)->{names} });
        return '--' . pick("${name}s", "no-$name", "no$name", $name =~ tr/-_/_-/r, $name =~ s/^(.)(.)/$2$1/r);
    },
    7 => sub ($options, $s) {    # an abbreviation that fits two options
        my %owners;
        for my $option (@$options) {
            for my $name (spellings($option, $s)) {
                $owners{ substr $name, 0, $_ }{ $option->{key} } = 1 for 1 .. length($name) - 1;
            }
        }
        my @shared = grep { keys %{ $owners{$_} } > 1 } sort keys %owners or return;
        my $stem   = pick(@shared);
        return '--' . (chance(10) ? ucfirst $stem : $stem) . (chance(15) ? '=1' : '');
    },
    4 => sub ($options, $s) {    # a value for a flag
        my @flags = grep { !$_->{takes_value} } @$options or return;
        return option_word(pick(@flags), $s) . '=' . pick('1', '0', 'true', 'no', '');
    },
    7 => sub ($options, $s) {    # not a number
        my @numeric = grep { $BAD{ $_->{type} } } @$options or return;
        my $option  = pick(@numeric);
        my @values  = map { good_value($option) } 1 .. $option->{min};
        $values[ below(scalar @values) ] = ($option->{dest} eq '%' ? 'k=' : '') . pick(@{ $BAD{ $option->{type} } });
        return with_values(option_word($option, $s), $s, @values);
    },
    5 => sub ($options, $s) {    # no value
        my @valued = grep { $_->{takes_value} && !$_->{optional} } @$options or return;
        return option_word(pick(@valued), $s) . (chance(30) ? '=' : '');
    },
    5 => sub ($options, $s) {    # a key without a value
        my @maps = grep { $_->{dest} eq '%' } @$options or return;
        return with_values(option_word(pick(@maps), $s), $s, pick(@KEYS));
    },
    22 => sub ($options, $s) {    # one value short
        my @lists  = grep { $_->{min} > 1 } @$options or return;
        my $option = pick(@lists);
        return with_values(option_word($option, $s), $s, map { good_value($option) } 2 .. $option->{min});
    },
);

sub make_mistake ($options, $s) {
    while (1) {
        my @words = weighted(@MISTAKES)->($options, $s);
        return \@words if @words;
    }
}

sub make_argv ($options, $s) {
    my @pieces;
    for (1 .. weighted(1 => 0, 12 => 1, 28 => 2, 30 => 3, 18 => 4, 8 => 5, 3 => 7)) {
        if    (chance(@pieces ? 22 : 10))                          { push @pieces, [ pick(@POSITIONALS) ] }
        elsif (chance($s->{bundles} ? 30 : $s->{style} ? 4 : 1))   { push @pieces, [ use_bundle($options, $s) ] }
        else {
            my $option     = pick(@$options);
            my $cumulative = $option->{dest} || $option->{type} eq 'count' || $option->{has_fallback};
            push @pieces, [ use_option($option, $s) ] for 1 .. ($cumulative && chance(30) ? 2 : 1);
        }
    }
    if (chance($s->{pass_through} ? 70 : 48)) {
        for (1 .. (chance(15) ? 2 : 1)) {
            splice @pieces, chance(55) ? scalar @pieces : below(@pieces + 1), 0, make_mistake($options, $s);
        }
    }
    splice @pieces, between(@pieces ? 1 : 0, scalar @pieces), 0, ['--'] if chance(12);
    push @pieces, [ pick(@POSITIONALS) ] if chance(12);
    return [ map {@$_} @pieces ];
}

sub make_case () {
    my $config = make_config();
    my $s      = settings_for($config, 1);
    my $specs  = make_specs($s);
    return { specs => $specs, config => $config, argv => make_argv([ map { parse_spec($_) } @$specs ], $s) };
}

# ------------------------------------------------------ running the real thing

# Runs the module while watching (never altering) its per-word lookups. One
# step per lookup lets the rules below see inside bundles, and see values that
# a later occurrence overwrites.
sub run_module ($specs, $config, $argv) {
    my (%stored, @steps, @warnings);
    my @rest    = @$argv;
    my %options = map { $_->{key} => $_ } map { parse_spec($_) } @$specs;
    my $lookup  = \&Getopt::Long::FindOption;

    no warnings 'redefine';
    local *Getopt::Long::FindOption = sub : prototype($$$$$) (@args) {
        my ($queue, $word) = @args[ 0, 3 ];
        my @before = @$queue;
        push @steps, my $step = { word => $word };
        my @result = $lookup->(@args);
        @$step{qw(found value map_key)} = @result[ 0, 3, 4 ];
        $step->{option}   = $options{ $result[2][1] } if $result[2];
        $step->{put_back} = $queue->[0]
            if @$queue > @before || @$queue && $queue->[0] ne $before[ @before - @$queue ];
        return @result;
    };
    local $SIG{__WARN__} = sub ($text) { push @warnings, { text => $text, step => $steps[-1] } };
    local $^W = 1;    # duplicate specs are reported only with this on
    delete local $ENV{POSIXLY_CORRECT};

    my $ok;
    eval {
        Getopt::Long::Configure('default', @$config);
        $ok = Getopt::Long::GetOptionsFromArray(\@rest, \%stored, @$specs);
        1;
    } or return;
    return { ok => $ok, stored => \%stored, rest => \@rest, steps => \@steps, warnings => \@warnings };
}

my @ERROR_KINDS = (
    'unknown'          => qr/^Unknown option: (.*)\n\z/,
    'unknown'          => qr/^Missing option after \S+()\n\z/,
    'ambiguous'        => qr/^Option (\S+) is ambiguous/,
    'missing-value'    => qr/^Option (\S+) requires an argument/,
    'missing-value'    => qr/^Option (\S+), key .* requires a value/,
    'invalid-value'    => qr/^Value .* invalid for option (\S+)/,
    'unexpected-value' => qr/^Option (\S+) does not take an argument/,
    'too-few-values'   => qr/^Insufficient arguments for option (\S+)/,
);

# Declared options are reported by their first name, the others as typed.
# Returns undef for a warning that is not about the command line.
sub classify ($warning, $options, $s) {
    for my $row (pairs @ERROR_KINDS) {
        my ($kind, $pattern) = @$row;
        my ($name) = $warning->{text} =~ $pattern or next;
        my $step   = $warning->{step};
        if ($kind eq 'unknown' || $kind eq 'ambiguous') {
            $name = substr $step->{word} =~ s/^(?:--|[-+])//r, 0, length $name;
        }
        else {
            $step->{option} //= first { any { $_ eq $name } spellings($_, $s) } @$options;
            $name = ($step->{option} // die "no spec owns '$name'")->{key};
        }
        $step->{error} = $kind;
        return { kind => $kind, option => $name };
    }
    return undef;
}

sub normalise ($value, $type) {
    return [ map { normalise($_, $type) } @$value ]                       if ref $value eq 'ARRAY';
    return { map { $_ => normalise($value->{$_}, $type) } keys %$value } if ref $value eq 'HASH';
    return $value ? JSON::true : JSON::false                              if $type eq 'flag';
    return $type eq 's' ? "$value" : 0 + $value =~ tr/_//dr;
}

# ---------------------------------------------------------------- exclusions

my $DIGITS = qr/[0-9][0-9_]*/;
my $REAL   = qr/\A[-+]?(?:$DIGITS(?:\.$DIGITS)?|\.$DIGITS)(?:[eE][-+]?$DIGITS)?\z/;

sub is_optional_map ($option) { $option && $option->{optional} && $option->{dest} eq '%' }
sub has_capital ($option)     { any {/^[A-Z]$/} @{ $option->{names} } }
sub ends_in_equals ($step)    { $step->{option} && $step->{word} =~ /^[^=]+=\z/ }

# Defects that can be told from the case as a whole.
my @CASE_RULES = (
    'loose-float' => sub ($case, $options, $s, $run) {    # later values of a repeat
        my @lists = map { $run->{stored}{ $_->{key} } // () } grep { $_->{type} eq 'f' && $_->{dest} eq '@' } @$options;
        any { !/$REAL/ } map {@$_} @lists;
    },
    'signed-zero' => sub ($case, $options, $s, $run) {
        (any { $_->{type} eq 'o' } @$options) && any {/[-+]0/} @{ $case->{argv} };
    },
    'no-gnu-getopt' => sub ($case, $options, $s, $run) {
        "@{ $case->{config} }" =~ /\bgnu_getopt .*no_gnu_getopt/;
    },
    'capital-letter' => sub ($case, $options, $s, $run) {
        $s->{style} eq 'bundling_values' && $s->{fold} eq 'long' && any { has_capital($_) } @$options;
    },
    'pass-through-error' => sub ($case, $options, $s, $run) { $s->{pass_through} && !$run->{ok} },
    'optional-map'       => sub ($case, $options, $s, $run) {
        $s->{pass_through} && any { is_optional_map($_) } @$options;
    },
);

# Defects that show in the handling of one word.
my @STEP_RULES = (
    'loose-float' => sub ($step, $options, $s) {
        $step->{option} && $step->{option}{type} eq 'f' && defined $step->{value} && $step->{value} !~ $REAL;
    },
    'gnu-empty-fallback' => sub ($step, $options, $s) {
        $s->{gnu_compat} && ends_in_equals($step) && $step->{option}{has_fallback};
    },
    'optional-map' => sub ($step, $options, $s) {
        is_optional_map($step->{option})
            && (($step->{error} // '') eq 'missing-value' || defined $step->{put_back} || ($step->{map_key} // '') =~ /^[-+]/);
    },
    'dash-in-bundle'     => sub ($step, $options, $s) { ($step->{put_back} // '') =~ /^--/ },
    'pass-through-twice' => sub ($step, $options, $s) { !$step->{found} && defined $step->{put_back} },
    'equals-in-bundle'   => sub ($step, $options, $s) {
        return 0 unless $s->{getopt_compat} && $s->{style} =~ /override|values/;
        my ($name) = $step->{word} =~ /^-([^-][^=]*)=/ or return 0;
        return 1 if $s->{style} eq 'bundling_values';
        $name = lc $name if $s->{fold};
        return length $name > 1 && !any { $_ eq $name } map { spellings($_, $s) } @$options;
    },
    'plus-word' => sub ($step, $options, $s) {
        $s->{style} eq 'bundling' && $step->{word} =~ /^\+../ && ($step->{error} // '') eq 'unknown';
    },
    'capital-letter' => sub ($step, $options, $s) {
        $s->{style} && $s->{fold} eq 'long' && $step->{word} =~ /^(?:--|\+)[A-Z](?:=|\z)/;
    },
    'negated-letter' => sub ($step, $options, $s) {    # "no" + a capital is stored one way, looked up another
        return 0 unless $s->{bundles} && $s->{fold} eq 'long' && $step->{word} =~ /^[-+]+n(?:o|=|\z)/i;
        any { $_->{negatable} && has_capital($_) } @$options;
    },
    'negated-letter' => sub ($step, $options, $s) {
        my ($letter) = $step->{word} =~ /^[-+]+no-?(.)(?:=|\z)/i or return 0;
        $s->{style} && any { lc eq lc $letter } map { letters_of($_) } grep { $_->{negatable} } @$options;
    },
);

# Returns (outcome) or (undef, reason for dropping the case).
sub observe ($case, $config) {
    my $s       = settings_for($config);
    my @options = map { parse_spec($_) } @{ $case->{specs} };
    my $run     = run_module($case->{specs}, $config, $case->{argv}) or return undef, 'illegal-specs';

    my @errors = map { classify($_, \@options, $s) } @{ $run->{warnings} };
    return undef, 'other-warning'  if any { !defined } @errors;
    return undef, 'non-ascii-name' if any { $_->{option} =~ /[^\x00-\x7F]/ } @errors;
    for my $rule (pairs @CASE_RULES) {
        return undef, $rule->[0] if $rule->[1]->($case, \@options, $s, $run);
    }
    for my $rule (pairs @STEP_RULES) {
        return undef, $rule->[0] if any { $rule->[1]->($_, \@options, $s) } @{ $run->{steps} };
    }
    return undef, 'unsafe-number' if any {
        $_->{option} && $_->{option}{type} =~ /^[iof]$/ && abs normalise($_->{value} // 0, 'f') >= 1e15
    } @{ $run->{steps} };

    my %type = map { $_->{key} => $_->{type} } @options;
    return {
        ok     => $run->{ok} ? JSON::true : JSON::false,
        values => { map { $_ => normalise($run->{stored}{$_}, $type{$_}) } keys %{ $run->{stored} } },
        rest   => [ map {"$_"} @{ $run->{rest} } ],
        errors => \@errors,
    };
}

my $JSON = JSON->new->utf8->canonical->allow_nonref;

# Where gnu_compat changed the bundling style, the case is kept only if putting
# the style back gives the very same outcome.
sub record ($case) {
    my ($outcome, $reason) = observe($case, $case->{config});
    return undef, $reason unless $outcome;

    my $style = settings_for($case->{config}, 1)->{style};
    return $outcome if $style eq settings_for($case->{config})->{style};
    my ($restored) = observe($case, [ @{ $case->{config} }, 'no_bundling', 'no_bundling_values', $style || () ]);
    return $outcome if $restored && $JSON->encode($restored) eq $JSON->encode($outcome);
    return undef, 'gnu-compat-bundling';
}

# -------------------------------------------------------------------- output

sub json_fields ($hash, @keys) { join ',', map { qq("$_":) . $JSON->encode($hash->{$_}) } @keys }

sub main (@args) {
    die "usage: $0 SEED COUNT\n" if @args != 2 || any { !/\A[0-9]+\z/ } @args;
    my ($seed, $count) = @args;
    seed_random($seed);
    binmode STDOUT;

    my ($written, %seen, %dropped) = (0);
    while ($written < $count) {
        my $case  = make_case();
        my $input = json_fields($case, qw(specs config argv));
        my ($outcome, $reason) = $seen{$input}++ ? (undef, 'repeat') : record($case);
        if (!$outcome) { $dropped{$reason}++; next }
        printf qq({"id":"gl-%d-%04d",%s,"expect":{%s}}\n),
            $seed, ++$written, $input, json_fields($outcome, qw(ok values rest errors));
    }
    say STDERR 'dropped: ', join(', ', map {"$_ $dropped{$_}"} sort keys %dropped) || 'none';
}

main(@ARGV) unless caller;
1;

# Names what the consumer cannot spell by itself, from the header's inline functions. The header's own names stand alone
# as arguments, so that an awkward one can be respelt.
#   view_of(T)         the type in which a T is passed
#   type_of(F, N)      the type of F's parameter N, or of what it points to
#   pass_to(F, N)(v)   the argument for a local of that type
#   free_of(F)(v)      frees F's result, with the header's function for that type if it has one
use strict;

print <<'END';
#define view_of(type) view_##type
#define type_of(function, place) type_##function##_##place
#define pass_to(function, place) pass_##function##_##place
#define free_of(function) free_##function
END

my $header = do { local $/; <> };
my %types = map { $_ => 1 } $header =~ /\b(Probe\w+)/g;
print "#define view_$_ $_", $types{"${_}View"} ? "View" : "", "\n" for sort keys %types;

my %freer = reverse $header =~ /^static inline void (probe_\w+_free)\((\w+) \*\w+\)/mg;
while ($header =~ /^static inline (.*?) ?\b(probe_\w+)\((.*?)\) \{/mg) {
    my ($result, $function, @params) = ($1, $2, $3 eq "void" ? () : split /, /, $3);
    for my $place (0 .. $#params) {
        my ($type, $pointer) = $params[$place] =~ /^(?:const )?(.*?) ?(\*?)\w+$/;
        print "#define type_${function}_$place $type\n";
        print "#define pass_${function}_$place(value) ", $pointer ? "&" : "", "value\n";
    }
    print "#define free_$function(value) ", $freer{$result} // "(void)", "(value)\n";
}

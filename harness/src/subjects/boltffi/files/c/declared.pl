# Names what the consumer cannot spell by itself, from the header's inline functions:
#   view_T        the type in which a T is passed
#   type_F_N      the type of F's parameter N, or of what it points to
#   pass_F_N(v)   the argument for a local of that type
#   free_F(v)     frees F's result, with the header's function for that type if it has one
use strict;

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

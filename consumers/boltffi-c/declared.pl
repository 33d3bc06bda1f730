# Names what the consumer cannot spell by itself, from the header's inline functions:
#   type_F_N    the type of F's parameter N
#   free_F(v)   frees F's result, with the header's function for that type if it has one
use strict;

my $header = do { local $/; <> };
my %freer = reverse $header =~ /^static inline void (probe_\w+_free)\((\w+) \*\w+\)/mg;
while ($header =~ /^static inline (.*?) ?\b(probe_\w+)\((.*?)\) \{/mg) {
    my ($result, $function, @params) = ($1, $2, $3 eq "void" ? () : split /, /, $3);
    print "typedef ", $params[$_] =~ s/\w+$//r, " type_${function}_$_;\n" for 0 .. $#params;
    print "#define free_$function(value) ", $freer{$result} // "(void)", "(value)\n";
}

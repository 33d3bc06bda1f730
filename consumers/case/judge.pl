# Holds the traces in run/ against run/wanted. Exits with 1 if the fault shows, 0 if not, and 2 if it cannot tell.
#   perl judge.pl value        the fault is another line in place of a wanted one
#   perl judge.pl harm STEP    the fault is a call that goes astray: any wrong or missing line, a fault in the ledger,
#                              or a consumer that does not get to STEP
# A wanted line is SIDE STEP HOW TEXT. See `wanted` in checks/show.ts for HOW.
# It uses no module, since some toolchains have Perl without them.
use strict;
use warnings;

my ($mode, $last) = @ARGV;

sub lines_of {
    open my $file, '<', "run/$_[0]" or return ();
    return map { s/\n\z//r } <$file>;
}

sub readable {
    my $text = $_[0] =~ s{\bx((?:[0-9a-f]{2})*)\b}{'"' . (pack('H*', $1) =~ s/([^ !#-~])/sprintf '\x%02x', ord $1/ger) . '"'}ger;
    return length $text > 200 ? substr($text, 0, 200) . '...' : $text;
}

sub fits {
    my ($how, $wanted, $traced) = @_;
    if ($how eq 'within') {
        my ($message) = $wanted =~ / x(\w*)/;
        return $traced =~ /^fail x\w*$message/;
    }
    my @both = map { [split / /] } $wanted, $traced;
    $both[1][2] = '-' if $wanted =~ /^err \d+ -/ and $traced =~ /^err /;
    @both = map { [sort @$_] } @both if $how eq 'unordered';
    return "@{$both[0]}" eq "@{$both[1]}";
}

my %traces = map { $_ => [lines_of("$_.trace")] } 'library', 'consumer';
my ($wrong, $missing) = (0, 0);
for (lines_of('wanted')) {
    my ($side, $step, $how, $wanted) = split / /, $_, 4;
    my @traced = map { /^$step (?!step$|new |drop |fault )(.*)/ ? $1 : () } @{ $traces{$side} };
    next if grep { fits($how, $wanted, $_) } @traced;
    print $side eq 'library' ? 'Rust' : 'The consumer', ":\n  expected ", readable($wanted), "\n";
    print '  got      ', @traced ? readable($traced[0]) : 'nothing', "\n";
    @traced ? $wrong++ : $missing++;
}
my @faults = map { / fault (\S+)/ ? $1 : () } @{ $traces{library} };
print "Rust's allocator reports: $_\n" for @faults;
exit($wrong ? 1 : $missing || @faults ? 2 : 0) if $mode eq 'value';

my $finished = grep { /^$last ledger / } @{ $traces{library} };
print "The consumer did not get to the end of its script.\n" unless $finished;
exit($wrong || $missing || @faults || !$finished ? 1 : 0);

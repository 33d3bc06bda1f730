# usage: perl labels.pl CONSUMER.swift GENERATED.swift...
#
# Prints the consumer with each <#Type.member.place#> replaced by the argument label that the generated source gives
# that parameter. A consumer that guessed how an awkward name was escaped would report its own mistakes.
use strict;
use warnings;

sub text_of {
    open(my $file, "<", $_[0]) or die "cannot read $_[0]: $!\n";
    local $/;
    return <$file>;
}

my ($consumer, @generated) = map { text_of($_) } @ARGV;
my $source = join("\n", @generated);

sub label {
    my ($type, $member, $place) = @_;
    my $scope = $type eq "" ? qr/^(?=public )/m : qr/^[\w ]*\b(?:protocol|class|struct) `?\Q$type\E(?![\w\x80-\xff]).*?^/ms;
    # A class that has a convenience initialiser keeps its others for the bindings' own use.
    my @heads = $member eq "init" ? ("convenience init", "public init") : (qr/func `?\Q$member\E`?/);
    for my $head (@heads) {
        my ($parameters) = $source =~ /$scope[\w \t]*?\b$head(\((?:[^()]++|(?1))*\))/ or next;
        my @labels = $parameters =~ /(?:^\(|,)\s*([^\s:,()]+)(?: [^\s:,]+)?\s*:/g;
        return $labels[$place] if defined $labels[$place];
    }
    die "the generated source declares no parameter $place of $type.$member\n";
}

$consumer =~ s/<#`?([^`.#]*)`?\.`?([^`.#]+)`?\.(\d+)#>/label("$1", "$2", "$3")/ge;
print qq{#sourceLocation(file: "$ARGV[0]", line: 1)\n}, $consumer;

# Replaces every match of ANCHOR in the files below FOLDER whose paths match FILE.
#   perl mend.pl FOLDER FILE ANCHOR REPLACEMENT
# It uses no module, since some toolchains have Perl without them.
# In REPLACEMENT, $& is the match, $1 or $<name> one of its groups, and $$ a dollar sign.
use strict;
use warnings;

utf8::decode($_) for @ARGV[1 .. 3];
my ($folder, $file, $anchor, $replacement) = @ARGV;

sub replaced {
    my ($named, $match, @groups) = @_;
    return $replacement =~ s{\$(?:(\$)|(&)|([1-9])|<(\w+)>)}{
        $1 ? '$' : $2 ? $match : $4 ? $named->{$4} // '' : $3 <= @groups ? $groups[$3 - 1] // '' : "\$$3"
    }ger;
}

# Returns the number of matches. A link is not followed, since it may lead out of the copy.
sub mend {
    my ($path) = @_;
    return 0 if -l $path;
    if (-d $path) {
        opendir my $entries, $path or die "$path: $!";
        my $count = 0;
        for my $name (readdir $entries) {
            $count += mend("$path/$name") unless $name eq '.' or $name eq '..';
        }
        return $count;
    }
    return 0 if substr($path, length($folder) + 1) !~ /$file/a;
    open my $in, '<:raw', $path or die "$path: $!";
    my $text = do { local $/; <$in> };
    return 0 unless utf8::decode($text);
    my $count = $text =~ s/$anchor/replaced({%+}, "$&", map { ${^CAPTURE}[$_] } 0 .. $#+ - 1)/age or return 0;
    open my $out, '>:utf8', $path or die "$path: $!";
    print $out $text;
    close $out or die "$path: $!";
    return $count;
}

# The generator may have been fixed since, so the case goes on.
print "The edit matches nothing in $folder. Unless its cause is fixed, that cause may be what fails below.\n"
    unless mend($folder);

# Runs bindcheck's commands, in a container or on the host, at the cost of one fork each.
# It is Perl because every Debian image has it, and a shell can neither bound output nor adopt orphans.
#
#   in:   run ID SCRIPT CWD [NAME=VALUE]...      out:  ID EXIT-CODE OUTPUT
#         kill ID
#
# Text fields are hexadecimal. When its input closes, it kills all that it started and exits.
use strict;
use POSIX qw(WNOHANG _exit);

# On the host, prctl(PR_SET_CHILD_SUBREAPER) makes daemons our children, as being process 1 does in a container.
my ($prctl) = @ARGV;
syscall($prctl + 0, 36, 1, 0, 0, 0) if $prctl;

my $kept = 512 * 1024;    # bytes from each end of a command's output
my (%running, %pipes);    # commands by process id; by descriptor, for as long as anything can write to them

pipe(my $woken, my $wake) or die "pipe: $!";
$SIG{CHLD} = sub { local $!; syswrite $wake, "." };
$SIG{$_} = \&finish for qw(TERM HUP PIPE);
$| = 1;

sub start {
    my ($id, $script, $cwd, @variables) = @_;
    my ($from, $to, $pid);
    unless (pipe($from, $to) and defined($pid = fork)) {
        print "$id unstarted ", unpack("H*", "$!"), "\n";
        return;
    }
    if ($pid == 0) {
        $SIG{$_} = "DEFAULT" for qw(CHLD TERM HUP PIPE);
        POSIX::setsid();
        open STDIN, "<", "/dev/null";
        open STDOUT, ">&", $to;
        open STDERR, ">&", $to;
        # When memory runs out, the kernel should take the command and leave this process.
        if (open my $score, ">", "/proc/self/oom_score_adj") { syswrite $score, "500" }
        for (@variables) { my ($name, $value) = split /=/, $_, 2; $ENV{$name} = $value }
        $ENV{PWD} = $cwd;
        chdir $cwd and exec "/bin/sh", "-ec", $script, "sh";
        print STDERR "cannot start a shell in $cwd: $!\n";
        _exit(126);
    }
    $running{$pid} = $pipes{ fileno $from } = { id => $id, pipe => $from, text => "", cut => 0 };
}

sub readable {
    my ($seconds, @descriptors) = @_;
    my $set = "";
    vec($set, $_, 1) = 1 for @descriptors;
    return select($set, undef, undef, $seconds) > 0 ? grep { vec $set, $_, 1 } @descriptors : ();
}

sub collect {
    my ($command) = @_;
    my $count = sysread $command->{pipe}, $command->{text}, 65536, length $command->{text};
    if (defined $count and $count == 0) {
        delete $pipes{ fileno $command->{pipe} };
        delete $command->{pipe};
    }
    my $excess = length($command->{text}) - 2 * $kept;
    if ($excess > 0) {
        substr $command->{text}, $kept, $excess, "";
        $command->{cut} += $excess;
    }
}

sub report {
    my ($command, $status) = @_;
    # A daemon may hold the pipe open, so take what is in it and do not wait for its end.
    for (1 .. 32) { collect($command) if $command->{pipe} and readable(0, fileno $command->{pipe}) }
    substr $command->{text}, $kept, 0, "\n[... $command->{cut} bytes left out ...]\n" if $command->{cut};
    my $code = $status & 127 ? 128 + ($status & 127) : $status >> 8;
    print "$command->{id} $code ", unpack("H*", $command->{text}), "\n";
}

# The process itself too, since it may not have made its group yet.
sub kill_group { kill "KILL", $_, -$_ for @_ }

sub children {
    opendir my $all, "/proc" or return;
    return grep { my $stat; /^\d+$/ and open $stat, "<", "/proc/$_/stat" and <$stat> =~ /.*\) \S (\d+)/ and $1 == $$ }
      readdir $all;
}

sub finish {
    $SIG{CHLD} = "DEFAULT";
    kill_group(keys %running);
    # Each death hands us the next generation.
    while (my @children = children()) {
        kill_group(@children);
        waitpid $_, 0 for @children;
    }
    exit 0;
}

my $input = "";
while (1) {
    # The timeout covers a signal that arrives just before the wait begins.
    for my $descriptor (readable(%running ? 0.1 : 5, 0, fileno $woken, keys %pipes)) {
        if    ($descriptor == 0)             { finish() if (sysread(STDIN, $input, 65536, length $input) // 1) == 0 }
        elsif ($descriptor == fileno $woken) { sysread $woken, my $ignored, 4096 }
        else                                 { collect($pipes{$descriptor}) }
    }
    while ($input =~ s/\A(.*)\n//) {
        my ($verb, $id, @fields) = split / /, $1;
        if ($verb eq "run") { start($id, map { pack "H*", $_ } @fields) }
        else                { kill_group(grep { $running{$_}{id} eq $id } keys %running) }
    }
    while ((my $pid = waitpid -1, WNOHANG) > 0) {
        my $status = $?;
        report(delete $running{$pid}, $status) if $running{$pid};
    }
}

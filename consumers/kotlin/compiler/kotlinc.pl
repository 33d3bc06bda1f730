# usage: perl kotlinc.pl ARGUMENT...
# kotlinc, through a CompileServer that lives in $SCRATCH and is started on first use. Paths must be absolute, and
# those below the current folder come back relative.
use strict;
use warnings;
use Cwd qw(getcwd);
use Fcntl qw(LOCK_EX);
use IO::Socket::UNIX;
use POSIX qw(WNOHANG setsid _exit);

# A shell's code for a program that cannot be run, so that a failure here is never taken for a fault in the sources.
$SIG{__DIE__} = sub { return if $^S // 1; print STDERR @_; exit 126 };

my ($socket, $log) = ("kotlinc.socket", "kotlinc.log");
my @folders = ($ENV{PWD} // getcwd(), getcwd());
$ENV{$_} or die "kotlinc.pl: $_ is not set\n" for qw(SCRATCH PREPARED KOTLIN_COMPILER_CP);
$SIG{PIPE} = "IGNORE";

# A socket's path may have only about 100 bytes, so both sides use a relative one.
chdir $ENV{SCRATCH} or die "kotlinc.pl: cannot enter $ENV{SCRATCH}: $!\n";

sub dial { return IO::Socket::UNIX->new(Peer => $socket) }

sub start_server {
    my $pid = fork // die "kotlinc.pl: cannot fork: $!\n";
    return $pid if $pid;
    setsid();
    open STDIN,  "<",  "/dev/null";
    open STDOUT, ">>", $log;
    open STDERR, ">&", \*STDOUT;
    exec "java", "\@$ENV{PREPARED}/compiler/java.options", "-XX:SharedArchiveFile=$ENV{PREPARED}/compiler.jsa",
      "-cp", "$ENV{KOTLIN_COMPILER_CP}:$ENV{PREPARED}/server", "CompileServer", $socket
      or _exit(127);
}

sub connection {
    open my $lock, ">", "kotlinc.lock" or die "kotlinc.pl: cannot write in $ENV{SCRATCH}: $!\n";
    flock $lock, LOCK_EX;
    my $server = dial();
    return $server if $server;
    unlink $socket;
    my $pid = start_server();
    select undef, undef, undef, 0.02 until $server = dial() or waitpid $pid, WNOHANG;
    return $server;
}

# A server may end just as it is called, or die of another client's work.
for (1 .. 3) {
    my $server = connection() or next;
    print $server map("$_\0", @ARGV), "\n";
    my $answer = do { local $/; <$server> } // "";
    $answer =~ s/^exit (\d+)\n\z//m or next;
    my $code = $1;
    $answer =~ s/\Q$_\E\///g for @folders;
    print STDERR $answer;
    exit $code;
}
open my $lines, "<", $log or die "kotlinc.pl: the compile server gave no answer, and left no log\n";
die "kotlinc.pl: the compile server gave no answer. Its log:\n", <$lines>, "\n";

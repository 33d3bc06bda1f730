# Hands a build to the compiler's server in $SCRATCH, and starts that server if none answers. See Server.cs.
# It is Perl because starting .NET would cost more than a small build does.
use strict;
use Cwd qw(abs_path getcwd);
use Fcntl qw(LOCK_EX);
use POSIX qw(WNOHANG _exit setsid);
use Socket qw(AF_UNIX SOCK_STREAM pack_sockaddr_un);

my $TOOLCHAIN_FAILED = 126;
my $compiler = abs_path($0) =~ s{[^/]*$}{Compiler.dll}r;
my $request = join("\0", getcwd(), @ARGV) . "\n";
$SIG{PIPE} = "IGNORE";

sub give_up {
    print STDERR "bindcheck's C# compiler @_\n";
    if (open my $log, "<", "roslyn.log") { print STDERR <$log> }
    exit $TOOLCHAIN_FAILED;
}

sub connection {
    socket(my $server, AF_UNIX, SOCK_STREAM, 0) or give_up("has no socket: $!");
    return connect($server, pack_sockaddr_un("roslyn.socket")) ? $server : undef;
}

sub start {
    open my $lock, ">", "roslyn.lock" or give_up("cannot write in $ENV{SCRATCH}: $!");
    flock $lock, LOCK_EX;
    my $server = connection();
    return $server if $server;
    my $pid = fork // give_up("cannot be started: $!");
    if ($pid == 0) {
        setsid();
        open STDIN, "<", "/dev/null";
        open STDOUT, ">>", "roslyn.log";
        open STDERR, ">&", \*STDOUT;
        @ENV{qw(DOTNET_EnableDiagnostics DOTNET_EnableWriteXorExecute)} = (0, 0);
        exec "dotnet", $compiler, "roslyn.socket" or _exit(127);
    }
    until ($server = connection()) {
        give_up("ended as it started") if waitpid($pid, WNOHANG);
        select undef, undef, undef, 0.05;
    }
    return $server;
}

# A socket's path must be short, so it is relative.
chdir($ENV{SCRATCH} // "") or give_up("needs a folder in \$SCRATCH: $!");

# The server may go idle, or be ended by another build, just as this one arrives.
for (1 .. 2) {
    my $server = connection() // start();
    syswrite $server, $request;
    my $answer = do { local $/; <$server> };
    next unless $answer =~ s/^exit (\d+)\n\z//m;
    my $status = $1;
    print $answer;
    exit $status;
}
give_up("ended twice without an answer");

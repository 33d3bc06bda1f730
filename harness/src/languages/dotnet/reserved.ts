export const keywords = `abstract as base bool break byte case catch char checked class const continue decimal default delegate do
  double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal
  is lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort
  using virtual void volatile while __arglist __makeref __reftype __refvalue`;

const contextual = `add and async await dynamic field file get global init managed nameof nint not notnull nuint or partial
  record remove required scoped set unmanaged value value__ var when where with yield`;

const builtins = `Action Array Attribute CancellationToken Dictionary Enum Exception Func GC IDisposable IEnumerable IntPtr
  List Marshal Math Nullable Object ReadOnlySpan SafeHandle Span String System Task Type ValueType`;

const inherited = `Clone Data Deconstruct Dispose EqualityContract Equals Finalize GetHashCode GetType HResult HasFlag
  InnerException MemberwiseClone Message PrintMembers ReferenceEquals Source StackTrace ToString`;

export const reserved: readonly string[] = `${keywords} ${contextual} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);

using System;
using System.Globalization;
using System.Text;

namespace Bindcheck;

/// <summary>The tokens of one line of the script.</summary>
sealed class Reader
{
    static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    readonly string line;
    int position;

    public Reader(string line)
    {
        this.line = line;
        Step = U32();
        Operation = Word();
    }

    public uint Step { get; }
    public string Operation { get; }

    public string Word() => Next().ToString();
    public sbyte I8() => sbyte.Parse(Next(), Plain);
    public short I16() => short.Parse(Next(), Plain);
    public int I32() => int.Parse(Next(), Plain);
    public long I64() => long.Parse(Next(), Plain);
    public byte U8() => byte.Parse(Next(), Plain);
    public ushort U16() => ushort.Parse(Next(), Plain);
    public uint U32() => uint.Parse(Next(), Plain);
    public ulong U64() => ulong.Parse(Next(), Plain);
    public float F32() => BitConverter.UInt32BitsToSingle(uint.Parse(Next(), NumberStyles.HexNumber, Plain));
    public double F64() => BitConverter.UInt64BitsToDouble(ulong.Parse(Next(), NumberStyles.HexNumber, Plain));
    public bool Bool() => Next()[0] == '1';
    public DateTime Timestamp() => DateTime.UnixEpoch.AddTicks(I64() / 100);
    public TimeSpan Duration() => new((long)(U64() / 100));
    public byte[] Bytes() => Convert.FromHexString(Next()[1..]);

    // Unlike a StreamReader, this keeps a leading U+FEFF.
    public string String() => Bytes() switch
    {
        [0xed, 0xa0, 0x80] => "\ud800",
        var bytes => Encoding.UTF8.GetString(bytes),
    };

    public string Rest() => line[position..];

    ReadOnlySpan<char> Next()
    {
        if (position > line.Length) throw new BrokenException($"line {Step} of the script is too short");
        var start = position;
        var end = line.IndexOf(' ', start) is >= 0 and var space ? space : line.Length;
        position = end + 1;
        return line.AsSpan(start, end - start);
    }
}

/// <summary>A fault of the consumer itself.</summary>
sealed class BrokenException(string message) : Exception(message);

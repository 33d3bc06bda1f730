using System;
using System.Globalization;
using System.Text;

namespace Bindcheck;

/// <summary>The tokens of one line of the trace.</summary>
sealed class Writer(uint step)
{
    static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    readonly StringBuilder tokens = new();

    /// <summary>The record or variant that a call returned.</summary>
    public object? Result { get; set; }

    public override string ToString() => $"{step}{tokens}\n";

    /// <summary>Starts the line afresh, with the words that say what it is.</summary>
    public Writer Begin(string words)
    {
        tokens.Clear();
        Word(words);
        return this;
    }

    public void Word(string word) => tokens.Append(' ').Append(word);
    public void Integer(long value) => Word(value.ToString(CultureInfo.InvariantCulture));
    public void Integer(ulong value) => Word(value.ToString(CultureInfo.InvariantCulture));
    public void F32(float value) => Word(BitConverter.SingleToUInt32Bits(value).ToString("x8"));
    public void F64(double value) => Word(BitConverter.DoubleToUInt64Bits(value).ToString("x16"));
    public void Timestamp(DateTime value) => Duration(value.ToUniversalTime() - DateTime.UnixEpoch);
    public void Duration(TimeSpan value) => Word(((Int128)value.Ticks * 100).ToString(CultureInfo.InvariantCulture));
    public void Bool(bool value) => Word(value ? "1" : "0");

    public void Bytes(byte[]? value)
    {
        if (Expect(value)) Word($"x{Hex(value!)}");
    }

    public void String(string? value)
    {
        try
        {
            if (Expect(value)) Bytes(Strict.GetBytes(value!));
        }
        catch (EncoderFallbackException error)
        {
            Alien($"a string with a lone surrogate at {error.Index}");
        }
    }

    /// <summary>C# lets any reference be null, whatever its type says.</summary>
    public bool Expect(object? value)
    {
        if (value is null) Alien(null);
        return value is not null;
    }

    public void Alien(object? value) => Word($"!{Hex(Encoding.UTF8.GetBytes(value?.ToString() ?? "null"))}");

    static string Hex(byte[] bytes) => Convert.ToHexString(bytes).ToLowerInvariant();
}

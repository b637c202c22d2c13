using System.Buffers;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace CircularT.Ingest;

/// <summary>
/// Reads a file as people save it: gzipped or not, UTF-8, UTF-16 or Latin-1, with any line end.
/// No-break spaces become blanks and typographic minus signs become hyphens, so no parser meets them.
/// </summary>
internal sealed class LineReader : IDisposable
{
    private const int ChunkBytes = 1 << 16;
    private const string Blanks = "\u00A0\u2007\u2009\u202F\f";
    private const string Minuses = "\u2212\u2010\u2011\u2012\u2013";
    private const string Invisible = "\uFEFF\u200B\u001A";
    private static readonly SearchValues<char> Unusual = SearchValues.Create(Blanks + Minuses + Invisible + "\0");

    private readonly string name;
    private readonly long limitBytes;
    private readonly int longestLine;
    private readonly byte[] bytes = new byte[ChunkBytes];
    private readonly Stream stream;
    private readonly Decoder? utf16;
    private char[] text = new char[4 * ChunkBytes];
    private int pendingBytes;
    private long totalBytes;
    private int start;
    private int end;
    private bool ended;
    private bool afterReturn;
    private int strayReturns;

    public LineReader(string name, Stream source, long limitBytes, int longestLine = Limits.LineCharacters)
    {
        (this.name, this.limitBytes, this.longestLine) = (name, limitBytes, longestLine);
        stream = source;
        pendingBytes = ReadBytes(bytes.AsSpan(0, 256));
        if (bytes.AsSpan(0, pendingBytes) is [0x1F, 0x8B, ..])
        {
            stream = new GZipStream(new RewoundStream(bytes.AsSpan(0, pendingBytes).ToArray(), source), CompressionMode.Decompress);
            totalBytes = 0;
            pendingBytes = ReadBytes(bytes.AsSpan(0, 256));
        }

        utf16 = DetectUtf16(bytes.AsSpan(0, pendingBytes))?.GetDecoder();
    }

    /// <summary>The number of the line last read, from 1.</summary>
    public int LineNumber { get; private set; }

    /// <summary>Whether the line last read had a line end. The last line of a cut file has none.</summary>
    public bool LineWasEnded { get; private set; } = true;

    /// <summary>The next line, which is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            SkipRestOfLineEnd();
            var length = afterReturn ? -1 : text.AsSpan(start, end - start).IndexOfAny('\r', '\n');
            if (length > longestLine || (length < 0 && end - start > longestLine))
            {
                throw DataException.At(name, LineNumber + 1, Invariant($"the line is longer than the limit of {longestLine:N0} characters."));
            }

            if (length < 0 && !ended)
            {
                Fill();
                continue;
            }

            if (length < 0 && start == end)
            {
                line = default;
                return false;
            }

            LineNumber += 1 + strayReturns;
            strayReturns = 0;
            LineWasEnded = length >= 0;
            length = LineWasEnded ? length : end - start;
            line = Tidy(text.AsSpan(start, length));
            afterReturn = LineWasEnded && text[start + length] == '\r';
            start += LineWasEnded ? length + 1 : length;
            return true;
        }
    }

    public void Dispose() => stream.Dispose();

    // Text without a byte-order mark is UTF-16 when every other byte is zero.
    private static Encoding? DetectUtf16(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Span<char> TidyInPlace(Span<char> line)
    {
        var kept = 0;
        foreach (var c in line)
        {
            if (!Invisible.Contains(c))
            {
                line[kept++] = Blanks.Contains(c) ? ' ' : Minuses.Contains(c) ? '-' : c;
            }
        }

        return line[..kept];
    }

    // CR CR LF, left by a transfer in text mode, is one line end; CR CR alone is an empty line.
    private void SkipRestOfLineEnd()
    {
        while (afterReturn && start < end)
        {
            var next = text[start];
            afterReturn = next == '\r';
            strayReturns = next == '\n' ? 0 : strayReturns + (afterReturn ? 1 : 0);
            start += next is '\r' or '\n' ? 1 : 0;
        }
    }

    private ReadOnlySpan<char> Tidy(Span<char> line)
    {
        if (!line.ContainsAny(Unusual))
        {
            return line;
        }

        return line.Contains('\0')
            ? throw DataException.At(name, LineNumber, "this is not text. If it is a PDF, a workbook or a zip file, save its content as plain text.")
            : TidyInPlace(line);
    }

    private void Fill()
    {
        text.AsSpan(start, end - start).CopyTo(text);
        (start, end) = (0, end - start);
        if (text.Length - end < 2 * ChunkBytes)
        {
            Array.Resize(ref text, text.Length * 2);
        }

        var read = ReadBytes(bytes.AsSpan(pendingBytes));
        ended = read == 0;
        var input = bytes.AsSpan(0, pendingBytes + read);
        if (utf16 is not null)
        {
            end += utf16.GetChars(input, text.AsSpan(end), ended);
            input = [];
        }

        while (!input.IsEmpty)
        {
            var status = Utf8.ToUtf16(input, text.AsSpan(end), out var used, out var written, replaceInvalidSequences: false, isFinalBlock: ended);
            end += written;
            input = input[used..];
            if (status != OperationStatus.InvalidData)
            {
                break;
            }

            // A byte that is no UTF-8 is Latin-1; 0x96 is the en dash of Windows' superset.
            text[end++] = input[0] == 0x96 ? '-' : (char)input[0];
            input = input[1..];
        }

        input.CopyTo(bytes);
        pendingBytes = input.Length;
    }

    private int ReadBytes(Span<byte> into)
    {
        int read;
        try
        {
            read = stream.ReadAtLeast(into, into.Length, throwOnEndOfStream: false);
        }
        catch (InvalidDataException fault)
        {
            throw new DataException($"{name}: the gzip data is damaged or cut short.", fault);
        }

        totalBytes += read;
        return totalBytes <= limitBytes
            ? read
            : throw new DataException(Invariant($"{name}: the file is larger than the limit of {limitBytes >> 20:N0} MiB{(stream is GZipStream ? " after decompression" : "")}."));
    }
}

using System;
using System.Linq;
using System.Text;

namespace ThePackage
{
    /// <summary>Reads files as people save them.</summary>
    public static class Decoding
    {
        // Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9F.
        private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

        /// <summary>Decodes UTF-8 or UTF-16, with or without a mark, else Windows-1252.</summary>
        public static string Decode(byte[] bytes)
        {
            foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
            {
                var mark = encoding.GetPreamble();
                if (bytes.Take(mark.Length).SequenceEqual(mark))
                    return encoding.GetString(bytes, mark.Length, bytes.Length - mark.Length);
            }
            // Mostly-ASCII text in UTF-16 has a zero in every other byte, and hardly any in the rest.
            if (bytes.Length >= 4 && bytes.Length % 2 == 0)
            {
                double even = ShareOfZeros(bytes, 0), odd = ShareOfZeros(bytes, 1);
                if (odd > 0.6 && even < 0.1) return Encoding.Unicode.GetString(bytes);
                if (even > 0.6 && odd < 0.1) return Encoding.BigEndianUnicode.GetString(bytes);
            }
            try
            {
                return new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(bytes);
            }
            catch (DecoderFallbackException)
            {
                return new string(Array.ConvertAll(bytes, b => b >= 0x80 && b < 0xA0 ? Windows1252[b - 0x80] : (char)b));
            }
        }

        private static double ShareOfZeros(byte[] bytes, int parity) =>
            bytes.Take(4096).Where((_, index) => index % 2 == parity).Average(b => b == 0 ? 1.0 : 0.0);
    }
}

using System;

namespace ThePackage
{
    /// <summary>A text is not accepted.</summary>
    public sealed class ParseException : Exception
    {
        internal ParseException(int line, int column, string reason, bool isTooDeep = false)
            : base($"{line}:{column}: {(isTooDeep ? "too deep" : "syntax error")}: {reason}")
        {
            Line = line;
            Column = column;
            IsTooDeep = isTooDeep;
        }

        /// <summary>From 1.</summary>
        public int Line { get; }

        /// <summary>From 1, in code points.</summary>
        public int Column { get; }

        /// <summary>Whether the text is nested too deeply, which says nothing about its syntax.</summary>
        public bool IsTooDeep { get; }
    }
}

using System.Collections.Generic;
using System.IO;
using System.Linq;
using Xunit;

namespace ThePackage.Tests
{
    /// <summary>Each file in samples/ is a test.</summary>
    public class SamplesTest
    {
        [Fact]
        public void Accepts() => Assert.All(Samples("accept"), path => Parse(path));

        [Fact]
        public void Rejects() =>
            Assert.All(Samples("reject"), path => Assert.False(Assert.Throws<ParseException>(() => Parse(path)).IsTooDeep));

        [Fact]
        public void RefusesATextThatIsDeeperThanTheLimit() =>
            Assert.True(Assert.Throws<ParseException>(() => { Parsing.Parse("", 0); }).IsTooDeep);

        private static void Parse(string path) => Parsing.Parse(Decoding.Decode(File.ReadAllBytes(path)));

        private static IEnumerable<string> Samples(string kind) =>
            new[] { Path.Combine("samples", kind), Path.Combine("samples", "derived", kind) }
                .Where(Directory.Exists)
                .SelectMany(folder => Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
                .Where(path => !path.Contains(Path.DirectorySeparatorChar + "."));
    }
}

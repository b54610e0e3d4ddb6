using System;
using System.IO;
using System.Linq;

namespace ThePackage.Cli
{
    internal static class Program
    {
        private const string Usage = @"Usage: the-package FILE             prints the parse tree
       the-package --check FILE...  prints a line for each file

A FILE of ""-"" is standard input.
Exit status: 0 accepted, 1 not accepted, 2 wrong usage or an unreadable file.";

        private static int Main(string[] args)
        {
            if (args.Length == 1 && (args[0] == "-h" || args[0] == "--help"))
            {
                Console.WriteLine(Usage);
                return 0;
            }
            var check = args.FirstOrDefault() == "--check";
            var files = args.Skip(check ? 1 : 0).ToList();
            if (files.Count == 0 || (files.Count > 1 && !check))
            {
                Console.Error.WriteLine(Usage);
                return 2;
            }
            return files.Max(file => Run(file, check));
        }

        private static int Run(string file, bool check)
        {
            try
            {
                var tree = Parsing.Parse(Decoding.Decode(Read(file)));
                Console.WriteLine(check ? $"{file}: ok" : TreeFormat.Format(tree));
                return 0;
            }
            catch (ParseException error)
            {
                (check ? Console.Out : Console.Error).WriteLine($"{file}:{error.Message}");
                return 1;
            }
            catch (Exception error) when (error is IOException || error is UnauthorizedAccessException)
            {
                Console.Error.WriteLine($"{file}: {error.Message}");
                return 2;
            }
        }

        private static byte[] Read(string file)
        {
            if (file != "-") return File.ReadAllBytes(file);
            var bytes = new MemoryStream();
            Console.OpenStandardInput().CopyTo(bytes);
            return bytes.ToArray();
        }
    }
}

package thepackage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;

/** The command. */
public final class Main {
  private static final String USAGE =
      """
      Usage: the-package FILE             prints the parse tree
             the-package --check FILE...  prints a line for each file

      A FILE of "-" is standard input.
      Exit status: 0 accepted, 1 not accepted, 2 wrong usage or an unreadable file.""";
  private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);
  private static final PrintStream ERR = new PrintStream(System.err, true, UTF_8);

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args)));
  }

  private static int run(List<String> args) {
    if (args.equals(List.of("-h")) || args.equals(List.of("--help"))) {
      OUT.println(USAGE);
      return 0;
    }
    boolean check = args.indexOf("--check") == 0;
    List<String> files = args.subList(check ? 1 : 0, args.size());
    if (files.isEmpty() || (files.size() > 1 && !check)) {
      ERR.println(USAGE);
      return 2;
    }
    int status = 0;
    for (String file : files) {
      status = Math.max(status, parse(file, check));
    }
    return status;
  }

  private static int parse(String file, boolean check) {
    try (InputStream input = file.equals("-") ? System.in : new FileInputStream(file)) {
      var tree = Parsing.parse(Decoding.decode(input.readAllBytes()));
      OUT.println(check ? file + ": ok" : TreeFormat.format(tree));
      return 0;
    } catch (ParseException error) {
      (check ? OUT : ERR).println(file + ":" + error.getMessage());
      return 1;
    } catch (IOException error) {
      ERR.println(error.getMessage());
      return 2;
    }
  }
}

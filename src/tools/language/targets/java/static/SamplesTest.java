package thepackage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each file in samples/ is a test. */
class SamplesTest {
  @TestFactory
  List<DynamicTest> accepts() throws IOException {
    return eachSample("accept", Parsing::parse);
  }

  @TestFactory
  List<DynamicTest> rejects() throws IOException {
    return eachSample(
        "reject",
        text -> {
          var error = assertThrows(ParseException.class, () -> Parsing.parse(text));
          assertEquals(ParseException.Kind.SYNTAX, error.kind());
        });
  }

  @Test
  void refusesATextThatIsDeeperThanTheLimit() {
    var error = assertThrows(ParseException.class, () -> Parsing.parse("", 0));
    assertEquals(ParseException.Kind.TOO_DEEP, error.kind());
  }

  private static List<DynamicTest> eachSample(String kind, Consumer<String> test) throws IOException {
    var tests = new ArrayList<DynamicTest>();
    for (Path folder : List.of(Path.of("samples", kind), Path.of("samples", "derived", kind))) {
      if (!Files.isDirectory(folder)) {
        continue;
      }
      try (var paths = Files.walk(folder)) {
        for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
          if (!path.toString().matches(".*[/\\\\]\\..*")) {
            tests.add(dynamicTest(path.toString(), () -> test.accept(Decoding.decode(Files.readAllBytes(path)))));
          }
        }
      }
    }
    return tests;
  }
}

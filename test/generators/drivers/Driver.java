// Runs OpenAPI Generator, and compiles Java, in one warm JVM.
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.airlift.airline.Cli;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;
import org.openapitools.codegen.SpecValidationException;
import org.openapitools.codegen.cmd.Generate;
import org.openapitools.codegen.config.GlobalSettings;

public class Driver {
  static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);

  static Map<String, Object> failure(String status, Collection<String> errors) {
    return Map.of("status", status, "errors", errors);
  }

  /** Runs the command line's own `generate`, with the same arguments. */
  static Map<String, Object> generate(String[] arguments) {
    try {
      Cli.<Runnable>builder("openapi-generator").withCommand(Generate.class).build().parse(arguments).run();
      return Map.of();
    } catch (SpecValidationException refusal) {
      return failure("refused", new TreeSet<>(refusal.getErrors()));
    } catch (RuntimeException | StackOverflowError crash) {
      Throwable cause = crash;
      while (cause.getCause() != null) cause = cause.getCause();
      return failure("crashed", List.of(cause.toString(), crash.toString()));
    } finally {
      // A run that fails leaves its global properties set.
      GlobalSettings.reset();
    }
  }

  static Map<String, Object> compile(Path output, String libraries) throws IOException {
    List<Path> sources;
    try (var all = Files.walk(output.resolve("src/main/java"))) {
      sources = all.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
    JavaFileManager discarding = new ForwardingJavaFileManager<>(FILES) {
      @Override
      public JavaFileObject getJavaFileForOutput(Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(output.toUri(), kind) {
          @Override
          public OutputStream openOutputStream() {
            return OutputStream.nullOutputStream();
          }
        };
      }
    };
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-nowarn", "-g:none", "-classpath", libraries);
    if (JAVAC.getTask(null, discarding, found, options, null, FILES.getJavaFileObjectsFromPaths(sources)).call()) return Map.of();
    return failure("broken", found.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(each -> Path.of(each.getSource().getName()).getFileName() + ":" + each.getLineNumber() + ": " + each.getMessage(Locale.ROOT))
        .toList());
  }

  public static void main(String[] args) throws IOException {
    PrintStream answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    ObjectMapper json = new ObjectMapper();
    BufferedReader tasks = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = tasks.readLine()) != null; ) {
      JsonNode task = json.readTree(line);
      Object answer = task.get("task").asText().equals("compile")
          ? compile(Path.of(task.get("output").asText()), task.get("libraries").asText())
          : generate(json.convertValue(task.get("arguments"), String[].class));
      answers.println("@@answer " + json.writeValueAsString(answer));
    }
  }
}

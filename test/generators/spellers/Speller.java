// Asks one of OpenAPI Generator's generators how it spells the names on standard input.
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.models.Operation;
import java.io.*;
import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.Callable;
import org.openapitools.codegen.*;
import org.openapitools.codegen.languages.*;
import org.openapitools.codegen.utils.StringUtils;

public class Speller {
  /** An empty identifier stands for a name on which the generator throws. */
  static String orNothing(Callable<String> spelling) {
    try {
      return spelling.call();
    } catch (Exception refusal) {
      return "";
    }
  }

  static Map<String, String> spell(String language, DefaultCodegen generator, String name) throws Exception {
    Method operationId = DefaultCodegen.class.getDeclaredMethod("getOrGenerateOperationId", Operation.class, String.class, String.class);
    operationId.setAccessible(true);
    Map<String, String> ids = new TreeMap<>();
    ids.put("type", orNothing(() -> generator.toModelName(name)));
    // Java's getter and constant are made from the field in PascalCase, so that is what two properties must not share.
    boolean isJava = generator instanceof AbstractJavaCodegen;
    if (!language.endsWith("axios") && !language.endsWith("angular")) ids.put("property", orNothing(() -> isJava ? StringUtils.camelize(generator.toVarName(name)) : generator.toVarName(name)));
    ids.put("parameter", orNothing(() -> generator.toParamName(name)));
    ids.put("pathParameter", ids.get("parameter"));
    ids.put("operation", orNothing(() -> (String) operationId.invoke(generator, new Operation().operationId(name), "/", "get")));
    ids.put("tag", orNothing(() -> generator.toApiName(generator.sanitizeTag(name)).replaceAll("(Api|API|Service)$", "")));
    if (language.equals("go") || language.equals("python")) ids.put("file", StringUtils.underscore(name));
    if (generator instanceof AbstractPythonCodegen python) ids.put("enumValue", orNothing(() -> python.toEnumVariableName("'" + name + "'", "str")));
    else if (!isJava) ids.put("enumValue", orNothing(() -> generator.toEnumVarName(name, "string")));
    return ids;
  }

  public static void main(String[] args) throws Exception {
    PrintStream answers = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    ObjectMapper json = new ObjectMapper();
    DefaultCodegen generator = (DefaultCodegen) CodegenConfigLoader.forName(args[0]);
    generator.processOpts();
    List<Map<String, String>> spellings = new ArrayList<>();
    for (String name : json.readValue(System.in, String[].class)) spellings.add(spell(args[0], generator, name));
    Map<String, Object> keywords = new TreeMap<>(Map.of("words", generator.reservedWords()));
    if (args[0].startsWith("typescript")) keywords.put("types", generator.languageSpecificPrimitives());
    json.writeValue(answers, Map.of("spellings", spellings, "keywords", keywords));
  }
}

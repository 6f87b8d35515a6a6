package org.epifold.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Writes an answer as one JSON object. */
final class JsonText {
    private JsonText() {}

    static String of(Map<String, @Nullable Object> data, Collection<Answer.Remark> remarks) {
        List<Object> diagnostics = new ArrayList<>();
        for (Answer.Remark remark : remarks) {
            Diagnostic diagnostic = remark.diagnostic();
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            members.put("severity", diagnostic.severity().toString());
            members.put("code", diagnostic.code());
            members.put("file", remark.file());
            members.put("line", remark.hasPlace() ? diagnostic.range().line() : null);
            members.put("column", remark.hasPlace() ? diagnostic.range().column() : null);
            members.put("message", diagnostic.message());
            diagnostics.add(members);
        }
        Map<String, @Nullable Object> object = new LinkedHashMap<>(data);
        object.put("diagnostics", diagnostics);
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            write(json, object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonWriter json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                write(json.name(String.valueOf(member.getKey())), member.getValue());
            }
            json.endObject();
        } else if (value instanceof Collection<?> items) {
            json.beginArray();
            for (Object item : items) {
                write(json, item);
            }
            json.endArray();
        } else if (value instanceof double[] numbers) {
            json.jsonValue(oneLine(numbers));
        } else if (value instanceof Number number) {
            json.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean truth) {
            json.value(truth);
        } else if (value == null || value instanceof String) {
            json.value((String) value);
        } else {
            throw new IllegalArgumentException(
                    "JSON cannot hold a " + value.getClass().getName());
        }
    }

    private static String oneLine(double[] numbers) {
        StringBuilder line = new StringBuilder("[");
        for (int i = 0; i < numbers.length; i++) {
            line.append(i == 0 ? "" : ", ").append(Double.isFinite(numbers[i]) ? Double.toString(numbers[i]) : "null");
        }
        return line.append(']').toString();
    }
}

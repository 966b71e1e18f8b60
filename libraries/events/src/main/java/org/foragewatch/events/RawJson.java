package org.foragewatch.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.io.StringWriter;
import org.foragewatch.science.analysis.Json;

/** A JSON value kept as text, which for a large table takes a fraction of the memory of a tree. */
@JsonSerialize(using = RawJson.Writer.class)
@JsonDeserialize(using = RawJson.Reader.class)
public record RawJson(String text) {

    public static RawJson of(Object value) {
        return new RawJson(Json.write(value));
    }

    /** Reads JSON whose raw values are cut from its bytes, which spares parsing their numbers and writing them again. */
    static Object readSlicing(byte[] json, ObjectReader reader) throws IOException {
        return reader.withAttribute(Reader.class, json).readValue(json);
    }

    static final class Writer extends JsonSerializer<RawJson> {
        @Override
        public void serialize(RawJson value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeRawValue(value.text());
        }
    }

    static final class Reader extends JsonDeserializer<RawJson> {
        @Override
        public RawJson deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (context.getAttribute(Reader.class) instanceof byte[] source
                    && in instanceof UTF8StreamJsonParser
                    && in.currentToken().isStructStart()) {
                int start = (int) in.currentTokenLocation().getByteOffset();
                int end = (int) in.skipChildren().currentLocation().getByteOffset();
                return new RawJson(new String(source, start, end - start, UTF_8));
            }
            StringWriter text = new StringWriter();
            try (JsonGenerator out = Json.MAPPER.createGenerator(text)) {
                out.copyCurrentStructure(in);
            }
            return new RawJson(text.toString());
        }
    }
}

package reqstool.mcp;

import static java.util.Objects.requireNonNull;

import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.server.McpStatelessServerHandler;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import io.modelcontextprotocol.spec.ProtocolVersions;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reqstool.model.Limits;
import reqstool.text.Log;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The protocol's stdio transport: one JSON-RPC message on each line. It answers a malformed line with an error and goes on,
 * and answers every request before it ends.
 */
final class LineTransport implements McpStatelessServerTransport {
    private static final Log LOG = new Log(LineTransport.class);
    private static final int LONGEST_LINE = 16 * Limits.MEBIBYTE;

    private final JsonMapper json;
    private final List<String> toolNames;
    private final InputStream input;
    private final OutputStream output;
    private @Nullable McpStatelessServerHandler handler;

    LineTransport(JsonMapper json, List<String> toolNames, InputStream input, OutputStream output) {
        this.toolNames = toolNames;
        this.json = json;
        this.input = new BufferedInputStream(input);
        this.output = output;
    }

    @Override
    public void setMcpHandler(McpStatelessServerHandler handler) {
        this.handler = handler;
    }

    @Override
    public List<String> protocolVersions() {
        return List.of(
                ProtocolVersions.MCP_2024_11_05,
                ProtocolVersions.MCP_2025_03_26,
                ProtocolVersions.MCP_2025_06_18,
                ProtocolVersions.MCP_2025_11_25);
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    /** Returns when the input ends or the output is closed. */
    void serve(Runnable betweenMessages) {
        try {
            for (byte[] line = readLine(); line != null; line = readLine()) {
                Optional<JsonNode> answer = answerLine(line);
                if (answer.isPresent()) {
                    output.write(json.writeValueAsBytes(answer.get()));
                    output.write('\n');
                    output.flush();
                }
                betweenMessages.run();
            }
        } catch (IOException closed) {
            LOG.fine("The agent has gone", closed);
        }
    }

    /** Null at the end of the input. Of a line that is too long, only one byte more than the limit is kept. */
    private byte @Nullable [] readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = input.read();
        for (; next >= 0 && next != '\n'; next = input.read()) {
            if (line.size() <= LONGEST_LINE) {
                line.write(next);
            }
        }
        return next < 0 && line.size() == 0 ? null : line.toByteArray();
    }

    private Optional<JsonNode> answerLine(byte[] line) {
        if (line.length > LONGEST_LINE) {
            return Optional.of(error(
                    null,
                    ErrorCodes.INVALID_REQUEST,
                    "The message is longer than " + LONGEST_LINE / Limits.MEBIBYTE + " MB. Send less at a time"));
        }
        JsonNode message;
        try {
            message = json.readTree(line);
        } catch (JacksonException malformed) {
            return Optional.of(error(
                    null,
                    ErrorCodes.PARSE_ERROR,
                    "Send one JSON message on each line, in UTF-8. " + malformed.getOriginalMessage()));
        }
        if (message.isMissingNode()) {
            return Optional.empty();
        }
        if (!message.isArray() || message.isEmpty()) {
            return answer(message);
        }
        // Version 2025-03-26 of the protocol has batches.
        ArrayNode answers = json.createArrayNode();
        message.forEach(each -> answer(each).ifPresent(answers::add));
        return answers.isEmpty() ? Optional.empty() : Optional.of(answers);
    }

    /** Notifications and responses get no answer, and no tool depends on one. */
    private Optional<JsonNode> answer(JsonNode message) {
        JsonNode id = message.path("id");
        boolean named = message.path("method").isString();
        if (named ? id.isMissingNode() : message.has("result") || message.has("error")) {
            return Optional.empty();
        }
        boolean identified = id.isString() || id.isIntegralNumber();
        if (!named || !identified || !message.path("jsonrpc").asString("").equals(McpSchema.JSONRPC_VERSION)) {
            return Optional.of(
                    error(
                            identified ? id : null,
                            ErrorCodes.INVALID_REQUEST,
                            "A request is an object with \"jsonrpc\": \"2.0\", a \"method\", and an \"id\" that is a string or a whole number"));
        }
        return Optional.of(respond(id, message.path("method").asString(), message.path("params")));
    }

    private JsonNode respond(JsonNode id, String method, JsonNode parameters) {
        JsonNode arguments = parameters.path("arguments");
        if (method.equals(McpSchema.METHOD_TOOLS_CALL)
                && !(parameters.path("name").isString()
                        && (arguments.isObject() || arguments.isMissingNode() || arguments.isNull()))) {
            return error(
                    id,
                    ErrorCodes.INVALID_PARAMS,
                    "The params of tools/call are the tool's \"name\", and its \"arguments\" as an object");
        }
        if (method.equals(McpSchema.METHOD_INITIALIZE)
                && !parameters.path("protocolVersion").isString()) {
            return error(
                    id,
                    ErrorCodes.INVALID_PARAMS,
                    "The params of initialize are \"protocolVersion\", \"capabilities\" and \"clientInfo\"");
        }
        if (method.equals(McpSchema.METHOD_TOOLS_CALL)
                && !toolNames.contains(parameters.path("name").asString())) {
            return error(
                    id,
                    ErrorCodes.INVALID_PARAMS,
                    "There is no tool "
                            + ToolDefinition.quoted(parameters.path("name").asString()) + ". The tools are "
                            + String.join(", ", toolNames));
        }
        try {
            // The SDK takes only some types of ID, so the real one is put back afterwards.
            McpSchema.JSONRPCRequest request = new McpSchema.JSONRPCRequest(
                    method, 1, parameters.isMissingNode() ? null : json.treeToValue(parameters, Object.class));
            ObjectNode response = json.valueToTree(requireNonNull(handler)
                    .handleRequest(McpTransportContext.EMPTY, request)
                    .block());
            return response.set("id", id);
        } catch (McpError refusal) {
            return error(
                    id,
                    refusal.getJsonRpcError().code(),
                    refusal.getJsonRpcError().message());
        } catch (RuntimeException unfit) {
            LOG.fine("The SDK refused " + method, unfit);
            return error(id, ErrorCodes.INVALID_PARAMS, "The params do not fit " + method + ": " + unfit.getMessage());
        }
    }

    private JsonNode error(@Nullable JsonNode id, int code, String message) {
        ObjectNode response = json.createObjectNode().put("jsonrpc", McpSchema.JSONRPC_VERSION);
        response.set("id", id == null ? json.nullNode() : id)
                .putObject("error")
                .put("code", code)
                .put("message", message);
        return response;
    }
}

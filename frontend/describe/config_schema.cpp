#include "frontend/describe/reports.hpp"
#include "machines/config/toml.hpp"

#include <nlohmann/json.hpp>

namespace wirewrap {

namespace {

/// All but the parts' own parameters. It is TOML because that is shorter, and there is a reader.
constexpr std::string_view schema_frame = R"toml(
"$schema" = "http://json-schema.org/draft-07/schema#"
title = "A wirewrap machine or add-on"
type = "object"
required = ["format"]
additionalProperties = false

[properties]
format   = { const = 1, description = "The version of the config language" }
name     = { type = "string", description = "The title, for menus" }
description = { type = "string", description = "One line about it, for menus" }
extends  = { type = "string", description = "The name or path of the config that this one changes" }
family   = { type = "string", description = "A name that add-ons can say they fit" }
abstract = { type = "boolean", description = "It is only a base for other configs" }
default  = { type = "boolean", description = "It runs when no machine is named" }
display  = { type = "string", description = "The part whose picture is shown" }
fits     = { "$ref" = "#/definitions/names", description = "The machines, bases or families that this add-on fits" }
socket   = { "$ref" = "#/definitions/names", description = "What this add-on occupies" }
memory   = { "$ref" = "#/definitions/space", description = "What answers at each memory address" }
ports    = { "$ref" = "#/definitions/space", description = "What answers at each I/O port" }
opens    = { type = "object", description = "Which kinds of file the machine opens, and how" }

[properties.clocks]
type = "object"
description = "Frequencies, as numbers and other clocks with * and /"
additionalProperties.anyOf = [{ const = false }, { "$ref" = "#/definitions/clock" }]

[properties.parts]
type = "object"
description = "The chips, by the names that the rest of the config uses"
propertyNames.pattern = '^[A-Za-z][A-Za-z0-9_-]*$'
additionalProperties.anyOf = [{ const = false }, { "$ref" = "#/definitions/part" }]

[properties.wires]
type = "object"
description = "For each output, the inputs that it drives; or for an input, the level that it is tied to"
additionalProperties.anyOf = [
    { type = "integer", minimum = 0 },
    { const = false },
    { "$ref" = "#/definitions/destination" },
    { type = "array", items."$ref" = "#/definitions/destination" },
]

[properties.audio]
type = "object"
description = "How loud each sound is"
additionalProperties.anyOf = [
    { const = false },
    { "$ref" = "#/definitions/gain" },
    { type = "object", additionalProperties = false, properties = { left."$ref" = "#/definitions/gain", right."$ref" = "#/definitions/gain" } },
]

[definitions]
names = { type = ["string", "array"], items.type = "string" }
clock = { type = ["string", "number"] }
size  = { type = ["string", "integer"], pattern = '^[0-9]+ *([KkMm][Bb]?)?$' }
gain  = { type = "number", minimum = 0, maximum = 1 }

[definitions.destination]
type = ["string", "object"]
required = ["to"]
additionalProperties = false
properties.to."$ref" = "#/definitions/names"
properties.shared = { type = "boolean", description = "Other outputs may drive it too" }

[definitions.space]
type = "object"
propertyNames.pattern = '^(unmapped|acknowledge|[0-9A-Fa-f]{1,4}(-[0-9A-Fa-f]{1,4})?(/[0-9A-Fa-f]{1,4})?)$'
additionalProperties."$ref" = "#/definitions/targets"

[definitions.targets]
anyOf = [
    { const = false },
    { "$ref" = "#/definitions/target" },
    { type = "array", items."$ref" = "#/definitions/target" },
]

[definitions.target]
type = ["string", "object"]
additionalProperties = false

[definitions.target.properties]
to     = { "$ref" = "#/definitions/targets", description = "What is read and written" }
read   = { "$ref" = "#/definitions/targets", description = "What is read" }
write  = { "$ref" = "#/definitions/targets", description = "What is written" }
fetch  = { "$ref" = "#/definitions/targets", description = "A strobe for opcode fetches" }
when   = { "$ref" = "#/definitions/names", description = "The pins that enable it" }
waits  = { type = "integer", minimum = 0, maximum = 63, description = "T-states that it adds to each cycle" }
fetch_waits = { type = "integer", minimum = 0, maximum = 63, description = "More, for each opcode fetch" }
offset = { "$ref" = "#/definitions/size", description = "Where in a memory the mapping starts" }
shift  = { type = "integer", minimum = 0, maximum = 15, description = "The address line that reaches a device's A0" }
bits   = { type = "integer", minimum = 0, maximum = 255, description = "The data lines that a read drives" }
covers = { type = "boolean", description = "It hides what else is mapped there" }
shared = { type = "boolean", description = "It answers along with what else is mapped there" }
)toml";

Value::Table parameter_values_schema(const Parameter& parameter) {
    using Kind = Parameter::Kind;
    switch (parameter.kind) {
    case Kind::flag: return {{"type", "boolean"}};
    case Kind::integer:
        return {{"type", "integer"},
                {"minimum", static_cast<i64>(parameter.min)},
                {"maximum", static_cast<i64>(parameter.max)}};
    case Kind::number:
        return {{"type", "number"}, {"minimum", parameter.min}, {"maximum", parameter.max}};
    case Kind::size: return {{"$ref", "#/definitions/size"}};
    case Kind::clock: return {{"$ref", "#/definitions/clock"}};
    case Kind::choice:
        return {{"enum", Value::List(parameter.choices.begin(), parameter.choices.end())}};
    case Kind::list: return {{"type", "array"}};
    case Kind::table: return {{"type", "object"}};
    default: return {{"type", "string"}};
    }
}

Value parameter_schema(const Parameter& parameter) {
    Value::Table schema = parameter_values_schema(parameter);
    const bool removable = parameter.optional || !parameter.fallback.empty();
    if (removable && parameter.kind != Parameter::Kind::flag)
        schema = {{"anyOf", Value::List{schema, Value::Table{{"const", false}}}}};
    schema["description"] = parameter.help;
    if (!parameter.fallback.empty())
        schema["default"] = parameter.fallback;
    return schema;
}

/// No parameter is required, because a base may have given it.
Value part_schema(const PartRegistry& registry) {
    Value::List names;
    Value::List cases;
    for (const auto& [name, type] : registry.all()) {
        Value::Table properties{{"type", Value::Table{{"description", type.help}}}};
        for (const Parameter& parameter : type.parameters)
            properties[parameter.key] = parameter_schema(parameter);
        const Value::Table of_this_type{
            {"properties", Value::Table{{"type", Value::Table{{"const", name}}}}},
            {"required", Value::List{"type"}}};
        const Value::Table keys{{"properties", properties}, {"additionalProperties", false}};
        names.emplace_back(name);
        cases.emplace_back(Value::Table{{"if", of_this_type}, {"then", keys}});
    }
    return Value::Table{{"type", "object"},
                        {"properties", Value::Table{{"type", Value::Table{{"enum", names}}}}},
                        {"allOf", cases}};
}

nlohmann::json schema_json(const Value& value) {
    if (value.holds<Value::Table>()) {
        auto object = nlohmann::json::object();
        for (const auto& [key, entry] : value.table())
            object[key] = schema_json(entry);
        return object;
    }
    if (value.holds<Value::List>()) {
        auto array = nlohmann::json::array();
        for (const Value& item : value.list())
            array.push_back(schema_json(item));
        return array;
    }
    if (value.holds<bool>())
        return value.flag();
    if (value.holds<i64>())
        return value.integer();
    if (value.holds<double>())
        return value.number();
    return value.text();
}

} // namespace

std::string config_schema(const PartRegistry& registry) {
    Value::Table schema = read_toml(schema_frame, nullptr).value().table();
    Value::Table definitions = schema.at("definitions").table();
    definitions["part"] = part_schema(registry);
    schema["definitions"] = definitions;
    return schema_json(schema).dump(1) + "\n";
}

} // namespace wirewrap

# Run as a script: writes OUTPUT, a C++ source that defines embedded_files().
# FILES is a list of NAME=PATH separated by '|'.
string(REPLACE "|" ";" entries "${FILES}")
set(rows "")
foreach(entry IN LISTS entries)
    string(REGEX MATCH "^([^=]+)=(.*)$" matched "${entry}")
    set(name "${CMAKE_MATCH_1}")
    set(path "${CMAKE_MATCH_2}")
    file(SIZE "${path}" size)
    file(READ "${path}" hex HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
    string(APPEND rows "        {\"${name}\", {\"${escaped}\", ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"machines/embedded.hpp\"

std::span<const wirewrap::EmbeddedFile> wirewrap::embedded_files() {
    static constexpr EmbeddedFile files[] = {
${rows}    };
    return files;
}
")

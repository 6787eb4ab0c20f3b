#include "frontend/cli/program.hpp"

#include <iostream>
#include <vector>

int main(int argc, char** argv) {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    return wirewrap::run_program(arguments, std::cout, std::cerr);
}

#include "frontend/main.hpp"

int main(int argc, char** argv) {
    return wirewrap::run_main(argc, argv);
}

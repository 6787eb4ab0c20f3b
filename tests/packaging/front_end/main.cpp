#include "frontend/main.hpp"
#include "countdown.hpp"

int main(int argc, char** argv) {
    return wirewrap::run_main(argc, argv,
                              [](auto& factory) { factory.parts().add(Countdown::declare()); });
}

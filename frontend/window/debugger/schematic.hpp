#pragma once

#include "machines/machine.hpp"

namespace wirewrap {

/// A machine's parts as boxes in columns, joined by wires that run round them. Distances across
/// are in characters, and distances down in rows of text.
struct Schematic {
    struct Point {
        float x = 0;
        float y = 0;
    };

    struct Pin {
        std::string name;
        std::string help;
        int width = 1;
        int row = 0; ///< in its box
        bool wired = false;
        /// One of these is set.
        const Input* input = nullptr;
        const Output* output = nullptr;

        u32 level() const;
        /// "1 ag" or "q 3F": the level is at the edge of the box.
        std::string label() const;
    };

    struct Box {
        const Part* part = nullptr;
        std::vector<std::string> notes; ///< its type, and where it is on the buses and the mixer
        std::vector<Pin> pins;
        std::size_t column = 0;
        Point corner;
        Point size;
    };

    struct Connection {
        std::size_t from = 0; ///< indexes into `boxes`
        std::size_t to = 0;
        int from_row = 0;
        int to_row = 0;
        std::string text;               ///< "latch.q3 to vdg.ag"
        const Output* source = nullptr; ///< null where one part names another, as for its memory
        Wire wire;
        std::vector<Point> path;

        /// Of the lines that it carries, where they leave the source.
        u32 level() const;
    };

    std::vector<Box> boxes;
    std::vector<Connection> connections;
    Point size;
};

/// It points into the machine, so it must not outlive it.
Schematic lay_out_schematic(const Machine& machine);

} // namespace wirewrap

#pragma once

#include <string>
#include <vector>

// Xlib defines macros such as None, Bool and Status, so each file of this folder is built on its
// own, and includes it last.
#include <X11/Xlib.h>

namespace wirewrap::x11 {

/// Our connection, apart from SFML's. Throws Error if there is no display that can do OpenGL.
::Display* display();

Atom atom(const char* name);

/// A property of 32-bit items, or of bytes. Empty if the window lacks it.
std::vector<unsigned long> read_numbers(::Window window, Atom property);
std::string read_bytes(::Window window, Atom property);
void write_numbers(::Window window, const char* property, Atom type,
                   const std::vector<unsigned long>& numbers);

/// A client message about `subject`, with up to five numbers.
void send_message(::Window to, ::Window subject, const char* type,
                  const std::vector<unsigned long>& numbers);

} // namespace wirewrap::x11

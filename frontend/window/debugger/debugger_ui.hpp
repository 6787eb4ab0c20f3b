#pragma once

namespace wirewrap {

class Ui;

/// The Debug menu, with its panels and hot keys.
void add_debugger(Ui& ui);

} // namespace wirewrap

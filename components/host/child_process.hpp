#pragma once

#include "components/core/bytes.hpp"

#include <memory>
#include <string>
#include <system_error>

namespace wirewrap {

/// Another program, which reads what we write. No shell is involved, and Ctrl-C does not reach it.
class ChildProcess {
public:
    /// The program is looked for on the PATH. Throws std::system_error if it cannot be started.
    ChildProcess(const std::string& program, const std::vector<std::string>& arguments);
    ~ChildProcess();

    /// Waits only while the program is far behind. False once it has stopped reading.
    bool write(Bytes bytes);
    /// Ends its input, and waits for it to end. True if it succeeded.
    bool finish();
    /// After `finish`: the first line that it printed.
    const std::string& first_line() const;

private:
    struct Private;
    std::unique_ptr<Private> private_;
};

} // namespace wirewrap

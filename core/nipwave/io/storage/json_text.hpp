#pragma once

#include <string>
#include <string_view>

namespace nipwave {

/// A JSON file's bytes as UTF-8, from any Unicode encoding. Throws Error for nesting so deep that copying or printing
/// the values would overflow the stack. `name` is what messages call the file.
[[nodiscard]] std::string jsonText(std::string_view bytes, const std::string& name);

}  // namespace nipwave

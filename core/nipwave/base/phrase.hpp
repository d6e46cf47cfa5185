#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

namespace nipwave {
namespace detail {

std::string phraseArgument(double value);
inline std::string phraseArgument(std::string_view text) { return std::string(text); }
std::string phraseArgument(std::integral auto value) { return std::to_string(value); }
std::string fillPhrase(const char* english, std::initializer_list<std::string> arguments);

}  // namespace detail

/// Text for the user, in the user's language, with %1 to %9 replaced by the arguments. `english` must be a literal,
/// so that scripts/translations finds it. Never for the content of files, which is the same in every language.
template <typename... Arguments>
[[nodiscard]] std::string phrase(const char* english, const Arguments&... arguments) {
  return detail::fillPhrase(english, {detail::phraseArgument(arguments)...});
}

/// The core knows no translation system; a front end may lend it one. Null restores English.
using Translator = std::string (*)(const char* english);
void setTranslator(Translator translator);

}  // namespace nipwave

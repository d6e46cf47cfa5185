#include "nipwave/io/storage/json_text.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/encoding.hpp"

namespace nipwave {

std::string jsonText(std::string_view bytes, const std::string& name) {
  constexpr int deepestNesting = 32;
  auto [text, guessed] = decodeText(bytes, name);
  if (guessed) throw Error(phrase("%1 is not Unicode text, as JSON must be. Save it as UTF-8.", name));
  bool quoted = false;
  int depth = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '\\') ++i;
    if (letter == '"') quoted = !quoted;
    if (quoted) continue;
    if (letter == ']' || letter == '}') --depth;
    if ((letter == '[' || letter == '{') && ++depth > deepestNesting) {
      throw Error(phrase("%1 is nested past the limit of %2 levels. Check that it is the file you mean.", name,
                         deepestNesting));
    }
  }
  return text;
}

}  // namespace nipwave

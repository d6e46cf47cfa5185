#pragma once

#include <string>
#include <string_view>

namespace nipwave {

/// The text as HTML or SVG shows it, never as markup. Bytes that are not UTF-8 are left for the browser to mark.
[[nodiscard]] std::string escapedHtml(std::string_view text);

/// `<tag attributes>content</tag>`. The content is markup already.
[[nodiscard]] std::string element(std::string_view tag, std::string_view content, std::string_view attributes = {});

/// A whole page that needs no other file, and prints well. `body` is markup already.
[[nodiscard]] std::string htmlPage(std::string_view title, std::string_view body);

}  // namespace nipwave

#include <support/Utf8.h>

#include "the_package.h"

namespace the_package {
namespace {

using antlrcpp::Utf8;

/// Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9F.
constexpr char32_t windows_1252[] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

std::string from_utf16(std::string_view bytes, bool big_endian) {
  std::u32string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const unsigned char first = bytes[at], second = bytes[at + 1];
    const char32_t unit = big_endian ? first << 8 | second : second << 8 | first;
    const bool ends_pair = unit >> 10 == 0xDC00 >> 10 && !text.empty() && text.back() >> 10 == 0xD800 >> 10;
    if (ends_pair) {
      text.back() = 0x10000 + ((text.back() & 0x3FF) << 10 | (unit & 0x3FF));
    } else {
      text += unit;
    }
  }
  if (bytes.size() % 2 != 0) text += U'\uFFFD';
  return Utf8::lenientEncode(text);
}

double share_of_zeros(std::string_view head, std::size_t parity) {
  double zeros = 0;
  for (std::size_t at = parity; at < head.size(); at += 2) zeros += head[at] == 0;
  return 2 * zeros / static_cast<double>(head.size());
}

}  // namespace

std::string decode(std::string_view bytes) {
  if (bytes.substr(0, 3) == "\xEF\xBB\xBF") return std::string(bytes.substr(3));
  if (bytes.substr(0, 2) == "\xFF\xFE") return from_utf16(bytes.substr(2), false);
  if (bytes.substr(0, 2) == "\xFE\xFF") return from_utf16(bytes.substr(2), true);
  // Mostly-ASCII text in UTF-16 has a zero in every other byte, and hardly any in the rest.
  if (bytes.size() >= 4 && bytes.size() % 2 == 0) {
    const auto head = bytes.substr(0, 4096);
    const double even = share_of_zeros(head, 0), odd = share_of_zeros(head, 1);
    if (odd > 0.6 && even < 0.1) return from_utf16(bytes, false);
    if (even > 0.6 && odd < 0.1) return from_utf16(bytes, true);
  }
  if (Utf8::strictDecode(bytes)) return std::string(bytes);
  std::string text;
  for (const unsigned char byte : bytes) {
    Utf8::encode(&text, byte >= 0x80 && byte < 0xA0 ? windows_1252[byte - 0x80] : byte);
  }
  return text;
}

}  // namespace the_package

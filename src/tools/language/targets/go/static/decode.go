package thepackage

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9F.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

// Decode reads a file as people save them: UTF-8 or UTF-16, with or without a mark, else Windows-1252.
// Line ends stay as they are.
func Decode(data []byte) string {
	if rest, ok := bytes.CutPrefix(data, []byte("\xef\xbb\xbf")); ok {
		return string(rest)
	}
	if rest, ok := bytes.CutPrefix(data, []byte("\xff\xfe")); ok {
		return decodeUTF16(rest, binary.LittleEndian)
	}
	if rest, ok := bytes.CutPrefix(data, []byte("\xfe\xff")); ok {
		return decodeUTF16(rest, binary.BigEndian)
	}
	if order := unmarkedUTF16(data); order != nil {
		return decodeUTF16(data, order)
	}
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for _, b := range data {
		if b >= 0x80 && b < 0xA0 {
			text.WriteRune(windows1252[b-0x80])
		} else {
			text.WriteRune(rune(b))
		}
	}
	return text.String()
}

func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	if len(data)%2 != 0 {
		units = append(units, utf8.RuneError)
	}
	return string(utf16.Decode(units))
}

// Mostly-ASCII text in UTF-16 has a zero in every other byte, and hardly any in the rest.
func unmarkedUTF16(data []byte) binary.ByteOrder {
	if len(data) < 4 || len(data)%2 != 0 {
		return nil
	}
	head := data[:min(len(data), 4096)]
	var zeros [2]float64
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	half := float64(len(head) / 2)
	switch even, odd := zeros[0]/half, zeros[1]/half; {
	case odd > 0.6 && even < 0.1:
		return binary.LittleEndian
	case even > 0.6 && odd < 0.1:
		return binary.BigEndian
	}
	return nil
}

// Parse prints the parse tree of a file.
package main

import (
	"fmt"
	"io"
	"os"

	thepackage "the-package"
)

const usage = `Usage: parse FILE             prints the parse tree
       parse --check FILE...  prints a line for each file

A FILE of "-" is standard input.
Exit status: 0 accepted, 1 not accepted, 2 wrong usage or an unreadable file.
`

func main() {
	files := os.Args[1:]
	if len(files) == 1 && (files[0] == "-h" || files[0] == "--help") {
		fmt.Print(usage)
		return
	}
	check := len(files) > 0 && files[0] == "--check"
	if check {
		files = files[1:]
	}
	if len(files) == 0 || (len(files) > 1 && !check) {
		fmt.Fprint(os.Stderr, usage)
		os.Exit(2)
	}
	status := 0
	for _, file := range files {
		status = max(status, run(file, check))
	}
	os.Exit(status)
}

func run(file string, check bool) int {
	data, err := read(file)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 2
	}
	tree, err := thepackage.Parse(thepackage.Decode(data))
	switch {
	case err != nil && check:
		fmt.Printf("%s:%v\n", file, err)
		return 1
	case err != nil:
		fmt.Fprintf(os.Stderr, "%s:%v\n", file, err)
		return 1
	case check:
		fmt.Printf("%s: ok\n", file)
	default:
		fmt.Println(thepackage.FormatTree(tree))
	}
	return 0
}

func read(file string) ([]byte, error) {
	if file == "-" {
		return io.ReadAll(os.Stdin)
	}
	return os.ReadFile(file)
}

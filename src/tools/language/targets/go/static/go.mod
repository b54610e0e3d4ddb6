module the-package

go 1.22

// The generated code is tied to this version of the runtime.
require github.com/antlr4-go/antlr/v4 v4.13.1

require golang.org/x/exp v0.0.0-20240506185415-9bf2ced13842 // indirect

"""Files to problems and tables: decoding, one tokenizer and parser, one module a dialect."""

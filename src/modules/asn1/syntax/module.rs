//! A module, its imports and its assignments.

use super::super::{Outcome, Site};
use super::types::is_keyword;
use super::{Assignment, Body, Cursor, Module, Tagging, Token, Tokens, inside, split};

/// The modules of one file.
pub(crate) fn modules<'s>(file: usize, tokens: Tokens<'s>) -> Outcome<Vec<Module<'s>>> {
    if tokens.is_empty() {
        return Err(Site { file, line: 1, column: 1 }.says("the file has no module"));
    }
    let (mut cursor, mut modules) = (Cursor::new(tokens), Vec::new());
    while !cursor.rest.is_empty() {
        modules.push(cursor.module()?);
    }
    Ok(modules)
}

impl<'s> Cursor<'s> {
    fn module(&mut self) -> Outcome<Module<'s>> {
        let name = self.take_if(Token::is_name).ok_or_else(|| self.expected("a module's name"))?;
        self.group("{");
        self.take_if(|iri| iri.text.starts_with('"'));
        self.expect("DEFINITIONS")?;
        let modes = [
            ("IMPLICIT TAGS", Tagging::Implicit),
            ("AUTOMATIC TAGS", Tagging::Automatic),
            ("EXPLICIT TAGS", Tagging::Explicit),
        ];
        let tagging =
            modes.into_iter().find(|(words, _)| self.eat(words)).map_or(Tagging::Explicit, |(_, mode)| mode);
        let is_extensibility_implied = self.eat("EXTENSIBILITY IMPLIED");
        self.expect("::=")?;
        self.expect("BEGIN")?;
        if self.eat("EXPORTS") {
            self.until(&[";", "::="]);
            self.expect(";")?;
        }
        let imports = if self.eat("IMPORTS") { self.imports()? } else { Vec::new() };
        let mut assignments = Vec::new();
        while !self.eat("END") {
            assignments.push(self.assignment()?);
            self.eat(";");
        }
        Ok(Module { name, tagging, is_extensibility_implied, imports, assignments })
    }

    fn imports(&mut self) -> Outcome<Vec<(&'s str, &'s Token<'s>)>> {
        let mut imports = Vec::new();
        while !self.eat(";") {
            let mut names = Vec::new();
            while !self.eat("FROM") {
                let name =
                    self.take_if(Token::is_name).ok_or_else(|| self.expected("a name, `FROM` or `;`"))?;
                names.push(name.text);
                self.group("{");
                // Published lists lack some commas.
                self.eat(",");
            }
            let module = self.take_if(Token::is_name).ok_or_else(|| self.expected("a module's name"))?;
            // A value may identify the module, unless it is the first name of the next list.
            if self.group("{").is_none() && !matches!(self.peek(1), "," | "FROM" | "{") {
                self.take_if(Token::is_lower);
            }
            let _ = self.eat("WITH SUCCESSORS") || self.eat("WITH DESCENDANTS");
            imports.extend(names.into_iter().map(|name| (name, module)));
        }
        Ok(imports)
    }

    fn assignment(&mut self) -> Outcome<Assignment<'s>> {
        let name = self.take_if(Token::is_name).ok_or_else(|| self.expected("a name to define, or `END`"))?;
        let written = self.group("{").map(|group| split(inside(group), &[","])).unwrap_or_default();
        let parameter = |tokens: Tokens<'s>| match tokens {
            [name] if name.is_name() => Ok((&[][..], name.text)),
            [governor @ .., colon, name] if colon.text == ":" && name.is_name() => Ok((governor, name.text)),
            _ => {
                Err(Cursor::new(tokens).site().says("expected a parameter, such as `Type` or `CLASS : name`"))
            }
        };
        let parameters = written.into_iter().map(parameter).collect::<Outcome<_>>()?;
        Ok(Assignment { name, parameters, body: self.body(name)? })
    }

    fn body(&mut self, name: &Token<'s>) -> Outcome<Body<'s>> {
        if self.eat("MACRO ::=") {
            self.until(&["END"]);
            return self.expect("END").map(|()| Body::Macro);
        }
        if self.eat("::= CLASS") {
            let fields = self.braces()?;
            let syntax = self.eat("WITH SYNTAX").then(|| self.braces()).transpose()?;
            return Ok(Body::Class { fields, syntax });
        }
        if self.eat("::=") {
            // Only the layout tells where a macro that we do not know ends.
            let is_inside = |token: &Token<'_>| token.site.column > name.site.column;
            if self.is_at_other_macro() && self.rest.get(1).is_some_and(is_inside) && self.peek(2) != "::=" {
                self.pass();
                while self
                    .take_if(|next| next.text != "END" && (is_inside(next) || !next.is_name()))
                    .is_some()
                {}
                return Ok(Body::Macro);
            }
            return self.ty(true).map(Body::Type);
        }
        if self.is_at_other_macro() {
            self.until(&["::=", "END"]);
            return self.expect("::=").and_then(|()| self.value()).map(|_| Body::Macro);
        }
        let governor = self.ty(false)?;
        self.expect("::=")?;
        Ok(Body::Value { governor, value: self.value()? })
    }

    /// Whether a name in capitals comes next with a keyword of its own.
    fn is_at_other_macro(&self) -> bool {
        matches!(self.rest, [name, next, ..]
            if name.is_capitals() && !is_keyword(name.text) && next.is_capitals() && next.text != "END")
    }
}

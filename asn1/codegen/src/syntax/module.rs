//! A module, and its assignments.

use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::{many0, separated_list1};
use nom::sequence::preceded;
use nom::{Finish, Parser};

use super::tokens::{Parsed, Stop, at, lower_name, number, skip, stop, token, upper_name};
use super::types::{between, ty, value};
use super::{Assignment, Body, Module, Object};
use crate::source::{Error, Source};

pub(crate) fn parse(source: &Source) -> Result<Module<'_>, Error> {
    module(&source.text).finish().map(|(_, module)| module).map_err(|Stop { at, expected }| {
        let rest = &source.text[source.text.len() - at.0..];
        let found = rest.lines().next().map_or("the end of the file".into(), |line| format!("`{line}`"));
        source.error(at, format!("expected {expected}, found {found}, which is wrong or not supported"))
    })
}

fn module(input: &str) -> Parsed<'_, Module<'_>> {
    let import = (separated_list1(token(","), alt((upper_name, lower_name))), token("FROM"), upper_name);
    let header = (
        upper_name,
        token("DEFINITIONS IMPLICIT TAGS ::= BEGIN"),
        opt(between("IMPORTS", many0(import), ";")),
    );
    let (mut rest, (name, ..)) = { header }.parse(input)?;
    let mut assignments = Vec::new();
    loop {
        if let Ok((after, ())) = token("END").parse(rest) {
            return if skip(after).is_empty() {
                Ok((after, Module { name, assignments }))
            } else {
                stop(after, "one module a file")
            };
        }
        let (after, assignment) = assignment(rest)?;
        assignments.push(assignment);
        rest = after;
    }
}

fn assignment(input: &str) -> Parsed<'_, Assignment<'_>> {
    let class = (token("CLASS"), braces, token("WITH SYNTAX"), braces).map(|_| Body::Class);
    let of_value = alt((
        preceded(token("OPERATION ::="), object("ARGUMENT", false)).map(Body::Operation),
        preceded(token("FOREIGN-OPERATION ::="), object("ARGUMENT", true)).map(Body::Operation),
        preceded(token("ERROR ::="), object("PARAMETER", false)).map(Body::Error),
        preceded(token("FOREIGN-ERROR ::="), object("PARAMETER", true)).map(Body::Error),
        preceded((ty, token("::=")), value).map(Body::Value),
    ));
    let of_type = preceded(token("::="), alt((class, ty.map(Body::Type))));
    let (rest, (name, body)) = alt(((lower_name, cut(of_value)), (upper_name, cut(of_type)))).parse(input)?;
    Ok((rest, Assignment { name, at: at(input), body }))
}

/// Passes over braces with none inside.
fn braces(input: &str) -> Parsed<'_, ()> {
    let (inside, ()) = token("{").parse(input)?;
    inside.split_once('}').map_or_else(|| stop(input, "}"), |(_, rest)| Ok((rest, ())))
}

fn object<'s>(
    payload: &'static str,
    is_foreign: bool,
) -> impl Parser<&'s str, Output = Object<'s>, Error = Stop> {
    let flag = |keywords| opt(token(keywords)).map(|flag| flag.is_some());
    let set = |keyword| {
        let names = between("{", separated_list1(token("|"), lower_name), "}");
        opt(preceded(token(keyword), names)).map(Option::unwrap_or_default)
    };
    let clauses = (
        opt(preceded(token(payload), cut(ty))),
        flag("OPTIONAL TRUE"),
        opt(preceded(token("RESULT"), cut(ty))),
        flag("RETURN RESULT TRUE"),
        set("ERRORS"),
        set("LINKED"),
        preceded(token("CODE"), number),
    );
    between("{", clauses, "}").map(
        move |(argument, is_argument_optional, result, returns_result, errors, linked, code)| Object {
            is_foreign,
            argument,
            is_argument_optional,
            result,
            returns_result,
            errors,
            linked,
            code,
        },
    )
}

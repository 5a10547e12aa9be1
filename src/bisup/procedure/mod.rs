//! What an exchange does with a message or parameter that it does not recognise.

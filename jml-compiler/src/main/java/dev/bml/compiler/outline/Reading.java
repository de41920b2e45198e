package dev.bml.compiler.outline;

import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.parse.MemberParser;
import dev.bml.compiler.parse.Token;
import dev.bml.compiler.source.Comments;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Import;
import java.util.List;

/** What the readers of one file share. */
record Reading(
    JavaUnit unit, Unclaimed unclaimed, Annotations annotations, boolean isLibrary, Log log) {

  SourceFile file() {
    return unit.file();
  }

  Comments comments() {
    return file().comments();
  }

  MemberParser.Parsed parse(List<Token> tokens) {
    return MemberParser.parse(tokens, file(), log);
  }

  void check(Placement placement, Header header) {
    placement.check(header, file(), isLibrary, log);
  }

  /** The header of a place where no member or import may be declared. */
  Header headerOnly(MemberParser.Parsed parsed, String where) {
    for (MemberParser.Placed placed : parsed.members()) {
      log.report(file(), placed.word().at(), Message.MISPLACED, placed.word().text(), where);
    }
    for (Import stray : parsed.imports()) {
      log.report(file(), stray.at(), Message.MISPLACED, "an import", where);
    }
    return parsed.header();
  }
}

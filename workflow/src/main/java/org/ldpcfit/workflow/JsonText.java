package org.ldpcfit.workflow;

import org.ldpcfit.workflow.internal.store.Json;

/** JSON in the layout of ldpcfit's files. */
public final class JsonText {
  private JsonText() {}

  /** Of maps, lists, records, numbers and text. */
  public static String of(Object value) {
    return Json.text(Json.tree(value));
  }
}

package org.gaplasso.cli.internal.page;

import java.util.Map;

/** Wraps content in a complete document whose security policy forbids scripts and every network request. */
public final class Page {
    private static final Template SHELL = Template.of(Page.class, "page.html");

    private Page() {}

    /**
     * Returns the document.
     *
     * @param title plain text
     * @param body the output of a {@link Template}
     */
    public static String render(String title, String body) {
        return render(title, body, "");
    }

    /** Returns the document, with the style sheet {@code styleSheet} from the package of {@code owner} added. */
    public static String render(String title, String body, Class<?> owner, String styleSheet) {
        return render(title, body, Template.resource(owner, styleSheet));
    }

    private static String render(String title, String body, String moreStyle) {
        String style = Template.resource(Page.class, "page.css") + moreStyle;
        return SHELL.render(Map.of("title", title, "style", style, "body", body));
    }
}

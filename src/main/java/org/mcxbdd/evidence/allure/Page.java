package org.mcxbdd.evidence.allure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.journal.RunRecord;

/**
 * The single HTML file around Allure's application. The data lies in it as compressed blocks, which report.js unpacks
 * when they are asked for; so the file is written as a stream, stays small, and opens quickly at any size.
 */
final class Page {
    private Page() {}

    static void begin(OutputStream out, RunRecord run, String title, String language) throws IOException {
        String nonce = UUID.randomUUID().toString();
        // The policy forbids every request to the outside, and any script that is not one of these two.
        print(
                out,
                "<!DOCTYPE html>\n<html dir=\"ltr\" lang=\"" + Html.text(language) + "\">\n<head>\n"
                        + "<meta charset=\"utf-8\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                        + "script-src 'nonce-" + nonce
                        + "'; style-src data: 'unsafe-inline'; img-src data:; font-src data:; "
                        + "connect-src data:; object-src data:; base-uri 'none'; form-action 'none'\">\n"
                        + "<title>" + Html.text(title) + "</title>\n");
        embed(out, "<link rel=\"icon\" href=", "image/x-icon", "/favicon.ico", ">");
        embed(out, "<link rel=\"stylesheet\" href=", "text/css", "/styles.css", ">");
        embed(out, "<link rel=\"stylesheet\" href=", "text/css", "report.css", ">");
        print(
                out,
                "</head>\n<body>\n" + banner(run) + "\n<noscript>This report needs JavaScript.</noscript>"
                        + "<div id=\"alert\"></div><div id=\"content\"></div><div id=\"popup\"></div>\n");
        for (String script : new String[] {"/app.js", "report.js"}) {
            embed(out, "<script nonce=\"" + nonce + "\" src=", "text/javascript;charset=utf-8", script, "></script>");
        }
    }

    /** A data file under the name by which the application asks for it. */
    static byte[] block(String name, byte[] data) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed, 8192)) {
            gzip.write(data);
        }
        return ("<script type=\"application/gzip\" id=\"" + Html.text(name) + "\">"
                        + Base64.getEncoder().encodeToString(packed.toByteArray()) + "</script>\n")
                .getBytes(UTF_8);
    }

    static void end(OutputStream out) throws IOException {
        print(out, "</body>\n</html>\n");
    }

    private static String banner(RunRecord run) {
        return "<header id=\"mcx-banner\" class=\"mcx-run-" + Wording.lowerCase(run.verdict()) + "\"><b>"
                + run.verdict()
                + "</b> <strong>" + Html.text(run.setup().client()) + "</strong> "
                + Html.text(String.join(" ", run.notices())) + "</header>";
    }

    private static void embed(OutputStream out, String before, String type, String resource, String after)
            throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IOException(resource + " is not on the class path");
            }
            print(out, before + "\"data:" + type + ";base64,");
            out.write(Base64.getEncoder().encode(in.readAllBytes()));
            print(out, "\"" + after + "\n");
        }
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}

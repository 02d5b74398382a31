package aoc.site.http;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import okhttp3.FormBody;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.BufferedSink;

/** A form that OkHttp will not send twice, and that knows whether it was sent at all. */
public final class OneShotForm extends RequestBody {
    private final FormBody form;
    private final Runnable onLeaving;
    private volatile boolean written;

    /** @param onLeaving runs once the connection stands, before the first byte; if it throws, nothing is sent */
    public OneShotForm(Map<String, String> fields, Runnable onLeaving) {
        this.onLeaving = onLeaving;
        FormBody.Builder builder = new FormBody.Builder();
        new TreeMap<>(fields).descendingMap().forEach(builder::add);
        form = builder.build();
    }

    public boolean wasWritten() {
        return written;
    }

    @Override
    public boolean isOneShot() {
        return true;
    }

    @Override
    public MediaType contentType() {
        return form.contentType();
    }

    @Override
    public long contentLength() {
        return form.contentLength();
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
        onLeaving.run();
        written = true;
        form.writeTo(sink);
    }
}

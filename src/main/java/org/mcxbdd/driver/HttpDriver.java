package org.mcxbdd.driver;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.PrematureChannelClosureException;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.URI;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.DriverSettings;

/**
 * Posts each request as JSON, on a connection of its own. It is on Netty because the JDK's clients keep connections and
 * may repeat a request, and a user must not act twice. There is no proxy, and a redirect is an error.
 */
final class HttpDriver implements Driver {
    private static final int MAX_REPLY = 64 * 1024;

    private final DriverSettings.Http settings;
    private final URI url;
    private final boolean secure;
    private final int port;
    private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory("mcx-driver-http", true), NioIoHandler.newFactory());

    HttpDriver(DriverSettings.Http settings) {
        this.settings = settings;
        this.url = URI.create(settings.url().toASCIIString());
        this.secure = url.getScheme().equalsIgnoreCase("https");
        this.port = url.getPort() >= 0 ? url.getPort() : secure ? 443 : 80;
    }

    @Override
    public void perform(UserRequest action) throws DriverException {
        UpperTesterJson.confirm(post(UpperTesterJson.request(action, false)));
    }

    @Override
    public Optional<Boolean> ask(UserRequest question) throws DriverException {
        return UpperTesterJson.answer(post(UpperTesterJson.request(question, true)));
    }

    private Bytes post(String json) throws DriverException {
        Exchange exchange = new Exchange(json);
        String host = url.getHost().replaceAll("[\\[\\]]", "");
        ChannelFuture connection = new Bootstrap()
                .group(loop)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, 0)
                .handler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) throws SSLException {
                        if (secure) {
                            channel.pipeline()
                                    .addLast(SslContextBuilder.forClient()
                                            .endpointIdentificationAlgorithm("HTTPS")
                                            .build()
                                            .newHandler(channel.alloc(), host, port));
                        }
                        channel.pipeline()
                                .addLast(new HttpClientCodec(), new HttpObjectAggregator(MAX_REPLY), exchange);
                    }
                })
                .connect(host, port);
        try {
            if (!connection.await().isSuccess()) {
                throw new DriverException(
                        peer() + " cannot be reached (" + connection.cause().getMessage() + ")");
            }
            return exchange.reply.get();
        } catch (ExecutionException e) {
            throw new DriverException(
                    peer() + " " + Optional.ofNullable(e.getCause()).orElse(e).getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DriverException(peer() + " has not replied", e);
        } finally {
            connection.channel().close().awaitUninterruptibly(1, TimeUnit.SECONDS);
        }
    }

    /** Without the user and the query, which may be secret. */
    private String peer() {
        return url.getScheme() + "://" + url.getHost() + ":" + port + url.getRawPath();
    }

    private FullHttpRequest request(String json) {
        String target = (url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
        FullHttpRequest request = new DefaultFullHttpRequest(
                HttpVersion.HTTP_1_1,
                HttpMethod.POST,
                target,
                Unpooled.wrappedBuffer(Bytes.ofUtf8(json).toArray()));
        request.headers()
                .set("Host", url.getHost() + (url.getPort() < 0 ? "" : ":" + port))
                .set("Connection", "close")
                .set("Accept", "application/json")
                .set("Content-Type", "application/json")
                .set("Content-Length", request.content().readableBytes());
        if (url.getUserInfo() != null) {
            String credentials = url.getUserInfo() + (url.getRawUserInfo().contains(":") ? "" : ":");
            request.headers()
                    .set(
                            "Authorization",
                            "Basic "
                                    + Base64.getEncoder()
                                            .encodeToString(
                                                    Bytes.ofUtf8(credentials).toArray()));
        }
        settings.headers().forEach(request.headers()::set);
        return request;
    }

    @Override
    public void close() {
        loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(2, TimeUnit.SECONDS);
    }

    /** One request and its reply. The first outcome stands. */
    private final class Exchange extends SimpleChannelInboundHandler<FullHttpResponse> {
        private final CompletableFuture<Bytes> reply = new CompletableFuture<>();
        private final String json;

        Exchange(String json) {
            this.json = json;
        }

        @Override
        public void channelActive(ChannelHandlerContext context) {
            context.writeAndFlush(request(json)).addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, FullHttpResponse response) {
            Bytes body = Bytes.of(ByteBufUtil.getBytes(response.content()));
            HttpStatusClass status = response.status().codeClass();
            if (response.decoderResult().isFailure()) {
                fail("sent a reply that is not valid HTTP: "
                        + Excerpt.of(
                                String.valueOf(response.decoderResult().cause().getMessage())));
            } else if (status == HttpStatusClass.SUCCESS) {
                reply.complete(body);
            } else if (status == HttpStatusClass.REDIRECTION) {
                fail("answered HTTP " + response.status().code() + ", and redirects are not followed");
            } else if (status != HttpStatusClass.INFORMATIONAL) {
                fail("answered HTTP " + response.status().code()
                        + (body.isEmpty() ? "" : " with " + Excerpt.of(body.utf8())));
            }
        }

        @Override
        public void channelInactive(ChannelHandlerContext context) {
            fail("closed the connection without a whole reply");
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            if (cause instanceof TooLongFrameException) {
                fail("sent a reply of more than " + MAX_REPLY + " bytes");
            } else if (!(cause instanceof PrematureChannelClosureException)) {
                fail("broke off: " + Excerpt.of(String.valueOf(cause.getMessage())));
            }
        }

        private void fail(String problem) {
            reply.completeExceptionally(new DriverException(problem));
        }
    }
}

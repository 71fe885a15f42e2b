# These two let buildah work where no container engine can, as inside another container.
BUILDAH_SETTINGS := STORAGE_DRIVER=vfs BUILDAH_ISOLATION=chroot
LOCAL_BASE := localhost/variate-base
LOCAL_IMAGE := localhost/variate

.PHONY: test-image

test-image: $(DEV_READY) ## Build the image with buildah, as root, and draw values from it
	$(BUILDAH_SETTINGS) buildah inspect --type image $(LOCAL_BASE) >/dev/null 2>&1 \
		|| $(BUILDAH_SETTINGS) deploy/image-base.sh $(LOCAL_BASE)
	$(BUILDAH_SETTINGS) buildah bud --format docker --pull-never \
		--build-arg BASE=$(LOCAL_BASE) --tag $(LOCAL_IMAGE) .
	$(BUILDAH_SETTINGS) IMAGE=$(LOCAL_IMAGE) $(PYTEST) -rP tests/system/check_image.py $(ARGS)
